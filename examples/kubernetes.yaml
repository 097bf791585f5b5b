# Two stateless proxies on one PostgreSQL, in front of a Service `geoserver` whose pods are labelled
# `app: geoserver`. Build and push the image, set it and the public URL below, and make the secret:
#
#   kubectl create secret generic mapwarden --from-file=admin-password --from-file=upstream-password \
#     --from-literal=store=postgres://mapwarden:PASSWORD@postgres/mapwarden
apiVersion: apps/v1
kind: Deployment
metadata:
  name: mapwarden
spec:
  replicas: 2
  selector:
    matchLabels: {app: mapwarden}
  template:
    metadata:
      labels: {app: mapwarden}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # The pause before the stop signal, and then shutdown-timeout, must fit in this.
      terminationGracePeriodSeconds: 75
      securityContext:
        runAsNonRoot: true
        fsGroup: 65532
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: mapwarden
          image: registry.example.org/mapwarden:0.1.0
          env:
            - {name: MAPWARDEN_UPSTREAM, value: "http://geoserver:8080/geoserver"}
            - {name: MAPWARDEN_UPSTREAM_USER, value: mapwarden}
            - {name: MAPWARDEN_UPSTREAM_PASSWORD_FILE, value: /secrets/upstream-password}
            - {name: MAPWARDEN_ADMIN_PASSWORD_FILE, value: /secrets/admin-password}
            - {name: MAPWARDEN_PUBLIC_URL, value: "https://maps.example.org/geoserver"}
            - {name: MAPWARDEN_LOG_FORMAT, value: json}
            - {name: MAPWARDEN_DECISION_LOG, value: "-"}
            - name: MAPWARDEN_STORE
              valueFrom:
                secretKeyRef: {name: mapwarden, key: store}
          ports:
            - {name: data, containerPort: 8000}
            - {name: admin, containerPort: 8001}
          startupProbe:
            httpGet: {path: /healthz, port: admin}
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /healthz, port: admin}
          readinessProbe:
            httpGet: {path: /readyz, port: admin}
            periodSeconds: 5
          lifecycle:
            # Lets the Service stop sending requests here first.
            preStop:
              sleep: {seconds: 5}
          resources:
            requests: {cpu: 250m, memory: 256Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: secrets, mountPath: /secrets, readOnly: true}
      volumes:
        - name: secrets
          secret: {secretName: mapwarden, defaultMode: 288}  # 0440
---
apiVersion: v1
kind: Service
metadata:
  name: mapwarden
spec:
  selector: {app: mapwarden}
  ports:
    - {name: data, port: 8000, targetPort: data}
---
# Keep this one off the ingress. It lists pods that are not ready, so the policy can be changed
# while GeoServer is down.
apiVersion: v1
kind: Service
metadata:
  name: mapwarden-admin
spec:
  selector: {app: mapwarden}
  publishNotReadyAddresses: true
  ports:
    - {name: admin, port: 8001, targetPort: admin}
---
# Whoever reaches GeoServer directly is subject to no rule.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: geoserver-only-through-mapwarden
spec:
  podSelector:
    matchLabels: {app: geoserver}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app: mapwarden}
      ports:
        - port: 8080
