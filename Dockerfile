# One image for every process; docker-compose.yml chooses which jar each container runs.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode -Dquick -Dmaven.test.skip -pl '!benchmarks,!system-tests' package \
 && mkdir -p /coolflex/lib && cp config/jit-directives.json /coolflex/ \
 && for module in gateway *-service launcher; do \
      cp "$module/target/$module.jar" /coolflex/ && cp "$module"/target/lib/* /coolflex/lib/ || exit 1; \
    done

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 coolflex && install -d -o coolflex /run/coolflex
COPY --from=build /coolflex /coolflex
USER coolflex
WORKDIR /coolflex
ENTRYPOINT ["java", "-jar"]
