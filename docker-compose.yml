# Provender as many processes. docs/guides/deploy.md says how to start it, and what was tested.
name: provender

x-settings: &settings
  DATABASE_URL: postgresql://provender:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/provender
  PROVENDER_HOST: 0.0.0.0
  PORT: "4000"

x-ready: &ready
  condition: service_healthy

x-process: &process
  build: .
  restart: unless-stopped
  init: true
  stop_grace_period: 30s
  # Any other setting goes in this file, and reaches every process.
  env_file: [{ path: .env, required: false }]
  environment: *settings
  depends_on:
    postgres: *ready
  healthcheck:
    test:
      - CMD
      - node
      - --eval
      - fetch("http://127.0.0.1:4000/readyz").then(({ ok }) => process.exit(Number(!ok)))
    interval: 10s
    timeout: 5s
    start_period: 2m

services:
  gateway:
    <<: *process
    command: [serve, --no-worker]
    ports: ["${PUBLISHED_AT:-127.0.0.1:4000}:4000"]
    environment:
      <<: *settings
      REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379
      SUBGRAPH_URLS: >-
        accounts=http://accounts:4000/graphql,
        flags=http://flags:4000/graphql,
        preferences=http://preferences:4000/graphql,
        catalog=http://catalog:4000/graphql,
        scoring=http://scoring:4000/graphql,
        stores=http://stores:4000/graphql,
        provenance=http://provenance:4000/graphql,
        recommendations=http://recommendations:4000/graphql,
        journal=http://journal:4000/graphql
    depends_on:
      postgres: *ready
      redis: *ready
      accounts: *ready
      flags: *ready
      preferences: *ready
      catalog: *ready
      scoring: *ready
      stores: *ready
      provenance: *ready
      recommendations: *ready
      journal: *ready

  accounts: { <<: *process, command: [subgraph, accounts] }
  flags: { <<: *process, command: [subgraph, flags] }
  preferences: { <<: *process, command: [subgraph, preferences] }
  catalog: { <<: *process, command: [subgraph, catalog] }
  scoring: { <<: *process, command: [subgraph, scoring] }
  stores: { <<: *process, command: [subgraph, stores] }
  provenance: { <<: *process, command: [subgraph, provenance] }
  recommendations: { <<: *process, command: [subgraph, recommendations] }
  journal: { <<: *process, command: [subgraph, journal] }

  worker: { <<: *process, command: [worker, --port, "4000"] }

  postgres:
    image: postgres:18
    restart: unless-stopped
    # Each of Provender's processes may hold 25 connections.
    command:
      [
        postgres,
        -c,
        max_connections=400,
        -c,
        random_page_cost=1.1,
        -c,
        "shared_buffers=${POSTGRES_SHARED_BUFFERS:-1GB}",
      ]
    shm_size: 1gb
    environment:
      POSTGRES_USER: provender
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      POSTGRES_INITDB_ARGS: --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8 --encoding=UTF8
    volumes: ["postgres:/var/lib/postgresql"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, provender]
      interval: 5s
      start_period: 1m

  # Redis holds only temporary data, so it has no volume.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?set it in .env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    healthcheck:
      test: [CMD, redis-cli, -e, ping]
      interval: 5s

volumes:
  postgres:
