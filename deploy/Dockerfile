# From the repository's root: docker build -f deploy/Dockerfile -t ens-classroom .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/Classroom.Host -c Release -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
RUN install -d -m 700 -o "$APP_UID" /data
USER $APP_UID
ENV ENS_CLASSROOM_DATA=/data ASPNETCORE_URLS=http://0.0.0.0:5080 ASPNETCORE_HTTP_PORTS= PATH=/app:$PATH
VOLUME /data
EXPOSE 5080
ENTRYPOINT ["ens-classroom"]
