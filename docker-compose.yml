# The stack of ./coolflex up, in containers. docs/operations.md says how to use it, and how far it has been tried.
x-service: &service
  image: coolflex
  restart: unless-stopped
  depends_on:
    postgres:
      condition: service_healthy
  volumes:
    - secrets:/run/coolflex:ro
  environment:
    COOLFLEX_ADDRESS: 0.0.0.0
    COOLFLEX_PORT: "8080"
    COOLFLEX_SECRETS: /run/coolflex/secrets
    COOLFLEX_DATABASE_URL: jdbc:postgresql://postgres:5432/postgres
    COOLFLEX_DATABASE_USER: coolflex
    COOLFLEX_URLS_GATEWAY: http://gateway:8080
    COOLFLEX_URLS_THERMAL: http://thermal-service:8080
    COOLFLEX_URLS_ALLOCATION: http://allocation-service:8080
    COOLFLEX_URLS_EVALUATION: http://evaluation-service:8080
    COOLFLEX_URLS_MARKET: http://market-service:8080
    JDK_JAVA_OPTIONS: >-
      -Xms160m -Xmx2g -XX:+UseSerialGC -XX:-ShrinkHeapInSteps -XX:MaxHeapFreeRatio=50 -XX:MetaspaceSize=192m
      -XX:Tier4InvocationThreshold=15000 -XX:Tier4MinInvocationThreshold=2000
      -XX:Tier4CompileThreshold=60000 -XX:Tier4BackEdgeThreshold=200000
      -XX:+UnlockDiagnosticVMOptions -XX:CompilerDirectivesFile=jit-directives.json
      -Dsun.net.inetaddr.ttl=2 -Dsun.net.inetaddr.negative.ttl=2 ${COOLFLEX_JAVA_OPTS:-}
  healthcheck:
    # The image need not have curl for this.
    test:
      - CMD
      - bash
      - -c
      - exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health/readiness HTTP/1.0\r\n\r\n' >&3 && grep -q '"UP"' <&3
    interval: 5s
    start_period: 2m
  logging:
    driver: local

# A service's name stands for all its containers, and callers spread their calls over them.
x-replicated: &replicated
  <<: *service
  deploy:
    replicas: ${COOLFLEX_REPLICAS:-1}

services:
  # Makes the database password, the service secret and the first operator, once.
  init:
    image: coolflex
    build: .
    command: [launcher.jar, init, --data, /run/coolflex]
    volumes:
      - secrets:/run/coolflex

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, max_connections=200]
    depends_on:
      init:
        condition: service_completed_successfully
    environment:
      POSTGRES_USER: coolflex
      POSTGRES_DB: postgres
      POSTGRES_PASSWORD_FILE: /run/coolflex/secrets/coolflex.database.password
      POSTGRES_INITDB_ARGS: --auth-host=scram-sha-256 --encoding=UTF8 --no-locale --data-checksums
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=coolflex, --dbname=postgres]
      interval: 2s
      retries: 60
    volumes:
      - secrets:/run/coolflex:ro
      - database:/var/lib/postgresql/data

  gateway:
    <<: *service
    command: [gateway.jar]
    ports:
      - 127.0.0.1:8080:8080

  thermal-service:
    <<: *replicated
    command: [thermal-service.jar]

  allocation-service:
    <<: *replicated
    command: [allocation-service.jar]

  evaluation-service:
    <<: *replicated
    command: [evaluation-service.jar]

  market-service:
    <<: *replicated
    command: [market-service.jar]

volumes:
  database:
  secrets:
