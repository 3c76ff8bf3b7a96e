# From the repository's root, with the token in .env: docker compose -f deploy/compose.yaml up -d
name: acopla

services:
  acopla:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    env_file: ../.env
    environment:
      # These stand whatever .env says: the volume, and an address that a published port reaches.
      ACOPLA_DB: /var/lib/acopla/acopla.db
      ACOPLA_WEBHOOK_HOST: 0.0.0.0
    volumes:
      - data:/var/lib/acopla
    # For webhook mode, behind a proxy on this host:
    # ports: ["127.0.0.1:8080:8080"]
    restart: unless-stopped
    stop_grace_period: 20s
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

volumes:
  data:
