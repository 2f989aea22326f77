<?xml version="1.0" encoding="UTF-8"?>
<!-- Gemini's extender reads this as it starts, and looks for these beans by name. -->
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="support" class="dev.syrma.spring.SpringSupport" destroy-method="close">
    <constructor-arg ref="bundleContext"/>
  </bean>
  <bean id="applicationContextCreator" factory-bean="support" factory-method="contextCreator"/>
  <bean id="osgiApplicationContextListener" factory-bean="support" factory-method="progress"/>
  <bean id="weaverPostProcessor" factory-bean="support" factory-method="weaverPostProcessor"/>

  <!-- The default has one thread, so a slow context would hold up every other. -->
  <bean id="taskExecutor" class="org.springframework.core.task.SimpleAsyncTaskExecutor">
    <constructor-arg value="spring-context-"/>
    <property name="daemon" value="true"/>
  </bean>

  <bean id="extenderProperties" class="org.springframework.beans.factory.config.PropertiesFactoryBean">
    <property name="properties">
      <props>
        <!-- Unless a bundle states a timeout, it waits for its services until they are deployed: ten years. -->
        <prop key="dependencies.wait.time">315360000000</prop>
        <!-- The agent puts its own time limit on a stop. -->
        <prop key="shutdown.asynchronously">false</prop>
        <prop key="process.annotations">false</prop>
      </props>
    </property>
  </bean>
</beans>
