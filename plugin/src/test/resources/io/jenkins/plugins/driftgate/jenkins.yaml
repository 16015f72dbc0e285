jenkins:
  numExecutors: 1
  mode: EXCLUSIVE
  quietPeriod: 0
  securityRealm:
    local:
      allowsSignup: false
      users:
        - {id: admin, password: "${TEST_LOGIN}"}
        - {id: validator, password: "${TEST_LOGIN}"}
        - {id: reader, password: "${TEST_LOGIN}"}
  authorizationStrategy:
    globalMatrix:
      entries:
        - user: {name: admin, permissions: [Overall/Administer]}
        - user: {name: validator, permissions: [Overall/Read, Job/Read, Job/Build, Job/AcknowledgeAlarm]}
        - user: {name: reader, permissions: [Overall/Read, Job/Read, Job/Build]}
  crumbIssuer: standard
  nodes:
    - permanent: {name: first, numExecutors: 2, remoteFS: "${TEST_ROOT}/first", launcher: inbound}
    - permanent: {name: second, mode: EXCLUSIVE, remoteFS: "${TEST_ROOT}/second", launcher: inbound}
credentials:
  system:
    domainCredentials:
      - credentials:
          - usernamePassword: {id: mlflow-login, scope: GLOBAL, username: "${TEST_MLFLOW_USER}", password: "${TEST_MLFLOW_PASSWORD}"}
          - string: {id: mlflow-token, scope: GLOBAL, secret: "${TEST_LOGIN}"}
          - string: {id: mlflow-webhook, scope: SYSTEM, secret: "${TEST_WEBHOOK_SECRET}"}
unclassified:
  location:
    url: "${TEST_JENKINS_URL}"
  driftgate:
    servers:
      - name: open
        url: "${TEST_OPEN_URL}"
        webhookSecretId: mlflow-webhook
      - name: secured
        url: "${TEST_SECURED_URL}"
        credentialsId: mlflow-login
        uiUrl: https://mlflow.example.com
