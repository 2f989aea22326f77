import { bundle, mavenArtifacts, par, properties, war } from '../support/java.js';
import { SPRING_XML } from './fixtures.js';
import { beans } from './support.js';

export const BANK_LIBRARIES = [
  'mvn:com.h2database:h2:2.3.232',
  ...['core', 'databind', 'annotations'].map((name) => `mvn:com.fasterxml.jackson.core:jackson-${name}:2.18.2`),
];

const SPRING_LIBRARY = { 'Import-Library': 'org.springframework.spring' };

const SERVICE = `package bank.impl;
  import org.springframework.beans.factory.annotation.*;
  @org.springframework.stereotype.Repository("bank")
  public class JdbcBank implements bank.api.Bank {
    @Autowired org.springframework.jdbc.core.JdbcTemplate jdbc;
    @Value("\${name}") String name;
    @javax.annotation.PostConstruct void create() { jdbc.execute("create table if not exists payment(amount int)"); }
    @org.springframework.transaction.annotation.Transactional
    public void pay(int amount) {
      jdbc.update("insert into payment values(?)", amount);
      if (amount < 0) throw new IllegalArgumentException();
    }
    public int balance() { return jdbc.queryForObject("select sum(amount) from payment", Integer.class); }
    public String name() { return name; }
  }`;

const SERVICE_XML = `<context:component-scan base-package="bank.impl"/>
  <tx:annotation-driven/>
  <osgi-compendium:cm-properties id="settings" persistent-id="bank"/>
  <context:property-placeholder properties-ref="settings"/>
  <bean id="data" class="org.h2.jdbcx.JdbcDataSource"><property name="URL" value="jdbc:h2:mem:bank;DB_CLOSE_DELAY=-1"/></bean>
  <bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager">
    <property name="dataSource" ref="data"/>
  </bean>
  <bean class="org.springframework.jdbc.core.JdbcTemplate"><property name="dataSource" ref="data"/></bean>
  <osgi:service ref="bank" interface="bank.api.Bank"/>`;

const controller = (version: string) => `package bank.web;
  import org.springframework.web.bind.annotation.*;
  @RestController public class Counter {
    @org.springframework.beans.factory.annotation.Autowired bank.api.Bank bank;
    @GetMapping("/pay") public java.util.Map<String, Object> pay() {
      bank.pay(10);
      try { bank.pay(-3); } catch (IllegalArgumentException rolledBack) {}
      return java.util.Map.of("name", bank.name(), "balance", bank.balance(), "version", "${version}");
    }
  }`;

const parameter = (name: string, value: string) =>
  `<init-param><param-name>${name}</param-name><param-value>${value}</param-value></init-param>`;

const WEB_XML = `<web-app xmlns="http://java.sun.com/xml/ns/javaee" version="2.5">
  <servlet>
    <servlet-name>bank</servlet-name>
    <servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class>
    ${parameter('contextClass', 'org.eclipse.virgo.web.dm.ServerOsgiBundleXmlWebApplicationContext')}
    ${parameter('contextConfigLocation', '/WEB-INF/spring/*.xml')}
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping><servlet-name>bank</servlet-name><url-pattern>/</url-pattern></servlet-mapping>
</web-app>`;

/** A PAR of the usual kind: transactions over JDBC, settings from Configuration Admin, and a JSON controller. */
export async function bank(version: string) {
  const classPath = await mavenArtifacts([
    ...['core', 'beans', 'context', 'tx', 'jdbc', 'web'].map((name) => `org.springframework:spring-${name}:5.3.39`),
    'javax.annotation:javax.annotation-api:1.3.2',
  ]);
  const service = await bundle({
    name: 'bank.service',
    exports: ['bank.api'],
    imports: ['javax.annotation', 'javax.sql', 'org.h2.jdbcx'],
    headers: SPRING_LIBRARY,
    classPath,
    sources: [
      'package bank.api; public interface Bank { void pay(int amount); int balance(); String name(); }',
      SERVICE,
    ],
    files: { [SPRING_XML]: beans(SERVICE_XML, 'context', 'tx', 'osgi', 'osgi-compendium') },
  });
  const web = await war({
    fileName: 'bank-web.war',
    headers: { ...SPRING_LIBRARY, 'Import-Package': 'bank.api,com.fasterxml.jackson.databind' },
    classPath: [...classPath, service],
    sources: [controller(version)],
    files: {
      'WEB-INF/web.xml': WEB_XML,
      'WEB-INF/spring/web.xml': beans(
        '<import resource="osgi/bank.xml"/><context:component-scan base-package="bank.web"/><mvc:annotation-driven/>',
        'context',
        'mvc',
      ),
      'WEB-INF/spring/osgi/bank.xml': beans('<osgi:reference id="bank" interface="bank.api.Bank"/>', 'osgi'),
    },
  });
  return par({ name: 'bank', version, members: [service, web, await properties('bank', { name: 'Münzamt' })] });
}
