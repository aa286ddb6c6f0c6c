# Jaeger and Prometheus for one developer's machine. Neither asks for a password, so their ports stay on loopback.
#
#   SPOOR_METRICS_TOKEN=… docker compose -f node_modules/spoor/otel/compose.yml up
name: spoor-telemetry

services:
  jaeger:
    image: jaegertracing/jaeger:2.21.0
    ports:
      - "127.0.0.1:16686:16686" # the UI
      - "127.0.0.1:4317:4317" # OTLP over gRPC
      - "127.0.0.1:4318:4318" # OTLP over HTTP

  prometheus:
    image: prom/prometheus:v3.5.0
    ports:
      - "127.0.0.1:9090:9090"
    volumes:
      - ./prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./alerts.yml:/etc/prometheus/alerts.yml:ro
    secrets:
      - spoor_metrics_token
    extra_hosts:
      - host.docker.internal:host-gateway

secrets:
  spoor_metrics_token:
    environment: SPOOR_METRICS_TOKEN
