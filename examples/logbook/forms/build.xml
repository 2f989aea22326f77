<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the same classes and pages four ways, into ../target. -->
<project default="forms">
  <property name="out" location="../target"/>
  <property name="plainContext" value="org.springframework.web.context.support.XmlWebApplicationContext"/>
  <property name="osgiContext" value="org.eclipse.virgo.web.dm.ServerOsgiBundleXmlWebApplicationContext"/>

  <macrodef name="form">
    <attribute name="file"/>
    <attribute name="manifest"/>
    <attribute name="contextClass"/>
    <attribute name="services"/>
    <element name="content" implicit="true"/>
    <sequential>
      <copy file="../web/src/main/webapp/WEB-INF/web.xml" todir="target" overwrite="true">
        <filterset>
          <filter token="contextClass" value="@{contextClass}"/>
        </filterset>
      </copy>
      <delete file="@{file}"/>
      <jar destfile="@{file}" manifest="@{manifest}">
        <fileset dir="../web/src/main/webapp" excludes="WEB-INF/web.xml"/>
        <zipfileset file="target/web.xml" prefix="WEB-INF"/>
        <zipfileset file="@{services}" fullpath="WEB-INF/services.xml"/>
        <content/>
      </jar>
    </sequential>
  </macrodef>

  <target name="forms">
    <form file="${out}/logbook-standard.war" manifest="standard.MF"
          contextClass="${plainContext}" services="local-services.xml">
      <mappedresources>
        <path refid="maven.runtime.classpath"/>
        <regexpmapper from="([^/\\]+\.jar)$" to="WEB-INF/lib/\1"/>
      </mappedresources>
    </form>

    <form file="${out}/logbook-shared-libraries.war" manifest="shared-libraries.MF"
          contextClass="${plainContext}" services="local-services.xml">
      <zipfileset dir="../api/target/classes" prefix="WEB-INF/classes"/>
      <zipfileset dir="../service/target/classes" prefix="WEB-INF/classes"/>
      <zipfileset dir="../audit/target/classes" prefix="WEB-INF/classes"/>
      <zipfileset dir="../web/target/classes" prefix="WEB-INF/classes"/>
    </form>

    <copy todir="${out}" flatten="true">
      <fileset dir=".." includes="api/target/*.jar service/target/*.jar"/>
    </copy>
    <form file="${out}/logbook-shared-services.war" manifest="shared-services.MF"
          contextClass="${osgiContext}" services="shared-services.xml">
      <zipfileset dir="../audit/target/classes" prefix="WEB-INF/classes"/>
      <zipfileset dir="../web/target/classes" prefix="WEB-INF/classes"/>
    </form>

    <form file="target/logbook.web.war" manifest="../web/MANIFEST.MF"
          contextClass="${osgiContext}" services="shared-services.xml">
      <zipfileset dir="../web/target/classes" prefix="WEB-INF/classes"/>
    </form>
    <jar destfile="${out}/logbook.par" manifest="par.MF">
      <fileset dir="../api/target" includes="*.jar"/>
      <fileset dir="../service/target" includes="*.jar"/>
      <fileset dir="../audit/target" includes="*.jar"/>
      <fileset dir="target" includes="*.war"/>
    </jar>
  </target>
</project>
