# One image for every process; docker-compose.yml chooses which jar each container runs.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN release/jars /coolflex && cp config/jit-directives.json release/NOTICE /coolflex/

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 coolflex && install -d -o coolflex /run/coolflex
COPY --from=build /coolflex /coolflex
USER coolflex
WORKDIR /coolflex
ENTRYPOINT ["java", "-jar"]
