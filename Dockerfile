FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
RUN apt-get update && apt-get install -y --no-install-recommends npm
WORKDIR /source
COPY . .
RUN dotnet publish src/OntologyHub.Cli --configuration Release --output /app -p:RunAnalyzers=false

# This image is Ubuntu with ICU, which sorting by language needs. The Alpine and chiselled ones leave it out.
FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
RUN mkdir /data && chown "$APP_UID" /data && ln -s /app/ontohub /usr/local/bin/ontohub
USER $APP_UID
ENV ONTOHUB_DATA=/data \
    ONTOHUB_URLS=http://*:8080
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["ontohub"]
CMD ["serve"]
