# Two nodes behind nginx: POSTGRES_PASSWORD=... docker compose -f deploy/compose.cluster.yaml up
name: ens-classroom-cluster

x-node: &node
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  restart: unless-stopped
  stop_grace_period: 45s
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

x-settings: &settings
  ConnectionStrings__Postgres: Host=postgres;Database=ens;Username=ens;Password=${POSTGRES_PASSWORD:?choose a password}
  ConnectionStrings__Redis: redis:6379
  Cluster__Port: "11111"
  Proxy__Trusted: 172.28.50.0/24
  Logging__Console__FormatterName: json

services:
  node1:
    <<: *node
    environment:
      <<: *settings
      Cluster__Address: node1

  node2:
    <<: *node
    environment:
      <<: *settings
      Cluster__Address: node2

  nginx:
    image: nginx:stable
    restart: unless-stopped
    depends_on: [node1, node2]
    ports:
      - "5080:80"
    volumes:
      - ./nginx.conf:/etc/nginx/conf.d/default.conf:ro

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: ens
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password}
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, ens]
      interval: 2s
      retries: 30
    volumes:
      - postgres:/var/lib/postgresql/data

  redis:
    image: redis:7
    restart: unless-stopped
    # The list of nodes must outlive a restart of Redis.
    command: [redis-server, --appendonly, "yes"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
      retries: 30
    volumes:
      - redis:/data

networks:
  default:
    ipam:
      config:
        - subnet: 172.28.50.0/24

volumes:
  postgres:
  redis:
