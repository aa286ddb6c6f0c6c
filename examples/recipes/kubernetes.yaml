apiVersion: apps/v1
kind: Deployment
metadata:
  name: mailer
spec:
  selector:
    matchLabels: { app: mailer }
  template:
    metadata:
      labels: { app: mailer }
    spec:
      terminationGracePeriodSeconds: 40
      containers:
        - name: worker
          image: example.com/mailer:1
          command: [node, dist/worker.js]
          env:
            - name: DATABASE_URL
              valueFrom:
                secretKeyRef: { name: postgres, key: url }
          startupProbe:
            httpGet: { path: /health/live, port: 8080 }
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: { path: /health/live, port: 8080 }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /health/ready, port: 8080 }
            timeoutSeconds: 5
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: mailer
spec:
  scaleTargetRef: { name: mailer }
  pollingInterval: 10
  minReplicaCount: 0
  maxReplicaCount: 10
  triggers:
    - type: postgresql
      metadata:
        connectionFromEnv: DATABASE_URL
        query: |
          select coalesce(sum(due + running), 0) from spoor.backlog where project = 'default' and queue in ('mail', '@hooks')
        targetQueryValue: "20"
