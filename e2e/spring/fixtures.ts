import { bundle } from '../support/java.js';
import { beans } from './support.js';

/** One interface for each test, in a package of the given name, so that tests share no services. */
export function greeterApi(name: string) {
  return bundle({
    name: `${name}.api`,
    exports: [name],
    sources: [`package ${name}; public interface Greeter { String greet(); }`],
  });
}

export const SPRING_XML = 'META-INF/spring/context.xml';

export function provider(name: string, greeting: string, setUp = '') {
  return `package ${name}.${greeting};
    public class Provider implements ${name}.Greeter {
      public Provider() throws Exception { ${setUp} }
      public String greet() { return "${greeting}"; }
    }`;
}

export async function springProvider(name: string, greeting: string, setUp = '') {
  const xml = `<bean id="greeter" class="${name}.${greeting}.Provider"/>
    <osgi:service ref="greeter" interface="${name}.Greeter"/>`;
  return bundle({
    name: `${name}.${greeting}`,
    imports: [name],
    classPath: [await greeterApi(name)],
    sources: [provider(name, greeting, setUp)],
    files: { [SPRING_XML]: beans(xml, 'osgi') },
  });
}

export function consumer(name: string) {
  return `package ${name}.consumer;
    public class Consumer {
      public Consumer(${name}.Greeter greeter) { System.out.println("${name} heard " + greeter.greet()); }
    }`;
}

export async function springConsumer(name: string, headers = {}) {
  const xml = `<osgi:reference id="greeter" interface="${name}.Greeter"/>
    <bean class="${name}.consumer.Consumer"><constructor-arg ref="greeter"/></bean>`;
  return bundle({
    name: `${name}.consumer`,
    imports: [name],
    headers,
    classPath: [await greeterApi(name)],
    sources: [consumer(name)],
    files: { [SPRING_XML]: beans(xml, 'osgi') },
  });
}

export async function blueprintBundle(name: string, role: string, source: string, xml: string) {
  return bundle({
    name: `${name}.${role}`,
    imports: [name, 'org.osgi.service.blueprint;version="[1.0,2.0)"'],
    classPath: [await greeterApi(name)],
    sources: [source],
    files: {
      'OSGI-INF/blueprint/blueprint.xml': `<blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">${xml}</blueprint>`,
    },
  });
}
