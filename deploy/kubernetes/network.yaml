apiVersion: v1
kind: Service
metadata: { name: gateway }
spec:
  selector: { app: syrma, part: gateway }
  ports: [{ name: api, port: 7070, targetPort: api }]
---
apiVersion: v1
kind: Service
metadata: { name: web }
spec:
  selector: { app: syrma, part: node }
  ports: [{ name: web, port: 8080, targetPort: web }]
  # An HTTP session lives in one JVM.
  sessionAffinity: ClientIP
---
# Gives the pods of the StatefulSets their names.
apiVersion: v1
kind: Service
metadata: { name: syrma }
spec:
  clusterIP: None
  selector: { app: syrma }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: { name: node }
spec:
  maxUnavailable: 1
  selector: { matchLabels: { app: syrma, part: node } }
