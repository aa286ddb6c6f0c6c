global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  # `spoor serve`, started with the same SPOOR_METRICS_TOKEN.
  - job_name: spoor-serve
    authorization:
      credentials_file: /run/secrets/spoor_metrics_token
    static_configs:
      - targets: ["host.docker.internal:4747"]

  # Each worker and application that runs with OTEL_METRICS_EXPORTER=prometheus.
  - job_name: spoor-work
    static_configs:
      - targets: ["host.docker.internal:9464"]
