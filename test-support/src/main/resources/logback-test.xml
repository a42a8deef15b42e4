<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%level %logger{0}: %message%n</pattern>
    </encoder>
  </appender>
  <!-- A machine without Docker is ordinary here: the embedded PostgreSQL takes over. -->
  <logger name="org.testcontainers.dockerclient" level="off"/>
  <root level="warn">
    <appender-ref ref="console"/>
  </root>
</configuration>
