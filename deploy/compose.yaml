# One server with SQLite: docker compose -f deploy/compose.yaml up
name: ens-classroom

services:
  classroom:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    restart: unless-stopped
    stop_grace_period: 45s
    ports:
      - "5080:5080"
    volumes:
      - data:/data

volumes:
  data:
