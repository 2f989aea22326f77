# KEDA reads the depth of the resolvers' work queue from NATS, and keeps one resolver for every two jobs.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: { name: resolver }
spec:
  scaleTargetRef: { name: resolver }
  minReplicaCount: 1
  maxReplicaCount: 10
  triggers:
    - type: nats-jetstream
      metadata:
        natsServerMonitoringEndpoint: nats.syrma.svc:8222
        account: $G
        stream: SYRMA_JOBS
        consumer: resolver-resolve
        lagThreshold: '2'
