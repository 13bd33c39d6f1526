# kubectl refuses this file: it has numbers and flags where Kubernetes takes only text.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: filter
  namespace: defence
  labels: {version: 1.10}
spec:
  strategy: {}
  template:
    metadata:
      annotations: {prometheus.io/scrape: true}
    spec:
      priority: 7
      terminationGracePeriodSeconds: 1e1
      resources:
        limits: {cpu: 14, memory: 1Gi}
      containers:
        - name: filter
          image: example.com/filter:1.5
          args: [--port, 0800]
          env: [{name: DEBUG, value: no}]
          resources:
            limits: {cpu: 16}
