failures:
  - id: hdfs-permission-denied
    category: permission
    confidence: high
    retry: will-fail
    title: HDFS denied {{user|the job's user}} {{access|its}} access[[ to {{path}}]]
    explanation: The owner and mode in the message do not allow it. Spark also needs a home folder under /user for its staging files.
    match:
      - 'Permission denied: user=(?P<user>[^,\s]+), access=(?P<access>\w+), (?:inode|path)="(?P<path>[^"]+)"'
      - 'Permission denied: user=(?P<user>[^,\s]+)'
      - 'Permission denied by sticky bit'
      - 'Superuser privilege is required'
    treatments: [grant-hdfs-access]
    samples:
      match:
        - 'org.apache.hadoop.security.AccessControlException: Permission denied: user=dana, access=WRITE, inode="/lake/orders":etl:etl:drwxr-xr-x'
      miss:
        - 'org.apache.hadoop.security.AccessControlException: Client cannot authenticate via:[TOKEN, KERBEROS]'

  - id: kerberos-failed
    category: permission
    confidence: high
    retry: will-fail
    title: Kerberos authentication failed
    explanation: The process has no valid ticket, or its keytab, principal or clock does not match what the KDC expects.
    match:
      - 'GSS initiate failed'
      - 'No valid credentials provided'
      - 'Failed to find any Kerberos tgt'
      - 'Client cannot authenticate via:? ?\['
      - 'SIMPLE authentication is not enabled'
      - 'KrbException'
      - 'Clock skew too great'
      - '(?:Server|Client) not found in Kerberos database'
      - 'Unable to obtain password from user'
      - 'Login failure for .* from keytab'
      - 'KerberosAuthException'
      - 'Cannot locate (?:default realm|KDC)'
      - "Can't get Kerberos realm"
      - 'Delegation Token can be issued only with kerberos'
      - 'Server has invalid Kerberos principal'
      - 'GSSException'
      - 'Unable to obtain Principal Name for authentication'
      - message: 'Keytab file:? \S+ does not exist'
        confidence: medium
      - message: 'Couldn''t set ?up connection for \S+@'
        confidence: medium
    unless:
      - 'invalid null input'
    treatments: [log-in-with-keytab]
    samples:
      match:
        - 'javax.security.sasl.SaslException: GSS initiate failed [Caused by GSSException: No valid credentials provided (Mechanism level: Ticket expired)]'
        - 'java.io.IOException: Couldn''t setup connection for etl@ACME.INTERNAL to nn/10.2.0.2:8020'
      miss:
        - '25/03/02 04:00:00 INFO UserGroupInformation: Login successful for user etl@ACME.INTERNAL using keytab file etl.keytab'

  - id: delegation-token-expired
    category: permission
    confidence: high
    retry: may-help
    title: The job's Hadoop token expired
    explanation: Tokens taken at submission last seven days at most. Without a keytab, Spark cannot get new ones.
    match:
      - 'token \(.*\) (?:is expired|can''t be found in cache)'
      - 'SecretManager\$InvalidToken'
      - 'Token has expired.*(?:HDFS|DELEGATION)'
    treatments: [log-in-with-keytab]
    samples:
      match:
        - 'org.apache.hadoop.ipc.RemoteException(org.apache.hadoop.security.token.SecretManager$InvalidToken): token (token for etl: HDFS_DELEGATION_TOKEN owner=etl) is expired'
      miss:
        - '25/03/02 04:00:00 INFO DFSClient: Created token for etl: HDFS_DELEGATION_TOKEN owner=etl'

  - id: token-not-renewable
    category: permission
    confidence: high
    priority: -1
    retry: will-fail
    title: YARN could not renew one of the job's Hadoop tokens[[, for {{service}}]]
    explanation: The ResourceManager tries every token when the job is submitted. That fails for another cluster or realm which it does not know, cannot reach or is not trusted by.
    match:
      - 'Failed to renew token(?:: Kind: \S+ Service: (?P<service>[^\s,]+))?'
    treatments: [exempt-token-from-renewal, log-in-with-keytab]
    samples:
      match:
        - 'org.apache.hadoop.yarn.exceptions.YarnException: Failed to submit application_1710000000000_0042 to YARN : Failed to renew token: Kind: HDFS_DELEGATION_TOKEN, Service: ha-hdfs:archive, Ident: (token for etl)'
      miss:
        - 'java.io.IOException: Failed to renew token: token (token for etl: HDFS_DELEGATION_TOKEN owner=etl) is expired'

  - id: cloud-token-expired
    category: permission
    confidence: high
    retry: may-help
    title: The job's temporary credentials expired
    explanation: They were taken once, and the job ran longer than they last.
    match:
      - 'The provided token has expired'
      - 'ExpiredToken'
      - 'security token included in the request is expired'
      - 'Lifetime validation failed'
      - '(?i)(?:access|authentication|SAS|session|JWT|OAuth) token (?:has |is )?expired'
      - 'Signature not valid in the specified time frame'
      - 'AADSTS7000222'
      - 'Request has expired'
    treatments: [refreshing-credentials]
    samples:
      match:
        - 'com.amazonaws.services.s3.model.AmazonS3Exception: The provided token has expired. (Service: Amazon S3; Status Code: 400; Error Code: ExpiredToken)'
      miss:
        - 'com.amazonaws.services.s3.model.AmazonS3Exception: Please reduce your request rate. (Service: Amazon S3; Status Code: 503; Error Code: SlowDown)'

  - id: aws-credentials-missing
    category: permission
    confidence: high
    retry: will-fail
    title: No valid AWS credentials were found
    explanation: None of the providers that the connector tried had any, or the key that it found is wrong. Executors need them as well as the driver.
    match:
      - 'Unable to load (?:AWS )?credentials from'
      - 'No AWS Credentials provided by'
      - 'NoAuthWithAWSException'
      - 'NoAwsCredentialsException'
      - 'AWS Access Key ID and Secret Access Key must be specified'
      - 'security token included in the request is invalid'
      - 'Unable to locate credentials'
      - 'NoCredentialsError'
      - 'The provided token is malformed'
    treatments: [give-aws-credentials]
    samples:
      match:
        - 'org.apache.hadoop.fs.s3a.auth.NoAuthWithAWSException: No AWS Credentials provided by TemporaryAWSCredentialsProvider SimpleAWSCredentialsProvider EnvironmentVariableCredentialsProvider'
      miss:
        - 'java.lang.ClassNotFoundException: Class org.apache.hadoop.fs.s3a.S3AFileSystem not found'

  - id: clock-skewed
    category: permission
    confidence: high
    priority: 1
    retry: will-fail
    title: This machine's clock is too far from the store's
    explanation: Each request is signed with the time, and S3 refuses one that is more than 15 minutes off. A laptop or VM that slept does this.
    match:
      - 'RequestTimeTooSkewed'
    treatments: [set-the-clock]
    samples:
      match:
        - 'com.amazonaws.services.s3.model.AmazonS3Exception: The difference between the request time and the current time is too large. (Service: Amazon S3; Status Code: 403; Error Code: RequestTimeTooSkewed)'
      miss:
        - 'com.amazonaws.services.s3.model.AmazonS3Exception: Access Denied (Service: Amazon S3; Status Code: 403; Error Code: AccessDenied)'

  - id: aws-key-refused
    category: permission
    confidence: high
    retry: will-fail
    title: The store refused the access key or its secret
    explanation: A key was found and sent. It is mistyped, was rotated, or belongs to another account or store.
    match:
      - 'InvalidAccessKeyId|Access Key Id you provided does not exist'
      - 'SignatureDoesNotMatch|request signature we calculated does not match'
    treatments: [check-access-key, give-aws-credentials]
    samples:
      match:
        - 'com.amazonaws.services.s3.model.AmazonS3Exception: The request signature we calculated does not match the signature you provided. (Service: Amazon S3; Status Code: 403; Error Code: SignatureDoesNotMatch)'
      miss:
        - 'com.amazonaws.services.s3.model.AmazonS3Exception: Access Denied (Service: Amazon S3; Status Code: 403; Error Code: AccessDenied)'

  - id: aws-access-denied
    category: permission
    confidence: high
    retry: will-fail
    title: AWS denied the request[[ ({{action}})]][[ on {{path}}]]
    explanation: The job's role is known but is not allowed this. A bucket policy, a KMS key, a VPC endpoint policy or Lake Formation can each refuse it.
    match:
      - 'is not authorized to perform:? (?P<action>[\w-]+:\w+)'
      - 'AccessDeniedException: (?P<path>s3a?://[^\s:]+)'
      - '(?:S3Exception|AmazonServiceException).*(?:Access ?Denied|Forbidden|Status Code: 403)'
      - 'Service: (?:Amazon )?S3[;,] Status Code: 403'
      - 'Insufficient Lake Formation permission'
      - 'An error occurred \((?:AccessDenied\w*|403)\) when calling'
      - 'Error Code: AccessDenied'
      - message: 'Service: (?:Amazon )?S3[;,] Status Code: 403'
        confidence: medium
    unless:
      - 'InvalidAccessKeyId|SignatureDoesNotMatch|ExpiredToken|token has expired|No AWS Credentials|Unable to load (?:AWS )?credentials'
      - 'InvalidObjectState|RequestTimeTooSkewed'
    treatments: [grant-aws-access]
    samples:
      match:
        - 'java.nio.file.AccessDeniedException: s3a://acme-lake/orders: getFileStatus on s3a://acme-lake/orders: com.amazonaws.services.s3.model.AmazonS3Exception: Forbidden (Service: Amazon S3; Status Code: 403; Error Code: 403 Forbidden)'
      miss:
        - 'com.amazonaws.services.s3.model.AmazonS3Exception: Slow Down (Service: Amazon S3; Status Code: 503; Error Code: 503 Slow Down)'
        - 'java.io.IOException: 403 Caller is not authorized to perform action on resource'

  - id: azure-access-denied
    category: permission
    confidence: high
    retry: will-fail
    title: Azure storage refused the job's identity
    explanation: No credential is set for this account, or the identity lacks a data role. Owner and Contributor do not give access to the data.
    match:
      - 'This request is not authorized to perform this operation'
      - 'AuthorizationPermissionMismatch'
      - 'Server failed to authenticate the request'
      - 'Invalid configuration value detected for fs\.azure\.account\.key'
      - 'Configuration property \S+\.core\.windows\.net not found'
      - 'AADSTS\d+'
      - 'No credentials found for account'
      - 'AzureADAuthenticator\$HttpException'
      - 'Operation failed: "(?:Forbidden|Unauthorized)\.?", 40[13]'
      - 'using anonymous credentials, and no credentials found'
      - message: 'response code: 40[01] for URL: https://login\.microsoftonline\.'
        confidence: medium
    treatments: [grant-azure-access]
    samples:
      match:
        - 'Operation failed: "This request is not authorized to perform this operation using this permission.", 403, HEAD, https://acme.dfs.core.windows.net/lake/orders'
        - 'java.io.IOException: Server returned HTTP response code: 400 for URL: https://login.microsoftonline.com/TENANT/oauth2/token'
      miss:
        - 'Operation failed: "The specified path does not exist.", 404, HEAD, https://acme.dfs.core.windows.net/lake/orders'

  - id: google-access-denied
    category: permission
    confidence: high
    retry: will-fail
    title: Google Cloud refused the job's identity[[ ({{action}})]]
    explanation: The service account lacks a role on that resource, or no credentials were found.
    match:
      - 'does not have (?P<action>(?:storage|bigquery|dataproc)\.[\w.]+) (?:access|permission)'
      - 'Permission ''?(?P<action>(?:storage|bigquery|dataproc|iam)\.[\w.]+)''? denied'
      - 'Access Denied: (?:Table|Project|Dataset|BigQuery)'
      - 'GoogleJsonResponseException: 40[13]'
      - 'Error getting access token from metadata server'
      - 'Application Default Credentials are not available'
      - 'default credentials were not found'
      - 'invalid_grant'
      - 'PERMISSION_DENIED: (?:request failed|The caller)'
      - 'Anonymous caller does not have'
      - 'Request had insufficient authentication scopes'
      - 'trying to get security access token from Compute Engine metadata'
      - 'Error getting access token for service account'
      - 'Error reading credential file'
      - 'Error accessing:? [Bb]ucket.*40[13]'
      - message: 'Invalid PKCS#?8 data'
        confidence: medium
      - message: 'SocketTimeoutException|UnknownHostException|ConnectException|NoRouteToHostException'
        frames: 'getCredentialFromMetadataServiceAccount|ComputeEngineCredentials\.'
        confidence: medium
    unless:
      - 'rateLimitExceeded|quotaExceeded'
    treatments: [grant-google-access]
    samples:
      match:
        - 'com.google.api.client.googleapis.json.GoogleJsonResponseException: 403 Forbidden: etl@acme.iam.gserviceaccount.com does not have storage.objects.list access to the Google Cloud Storage bucket.'
        - |
          java.net.SocketTimeoutException: connect timed out
            at com.google.cloud.hadoop.util.CredentialFactory.getCredentialFromMetadataServiceAccount(CredentialFactory.java:254)
      miss:
        - 'com.google.api.client.googleapis.json.GoogleJsonResponseException: 429 Too Many Requests'

  - id: kubernetes-forbidden
    category: permission
    confidence: high
    retry: will-fail
    title: The service account may not {{verb|manage}} {{resource|pods}}
    explanation: The driver creates and watches its own executor pods, services and config maps. The default service account has no right to.
    match:
      - 'cannot (?P<verb>\w+) resource \\?"(?P<resource>[\w/]+)'
      - 'is forbidden: User'
      - "Expected HTTP 101 response but was '40[13]"
      - 'KubernetesClientException.*(?:Unauthorized|code=401)'
    treatments: [grant-service-account]
    samples:
      match:
        - 'io.fabric8.kubernetes.client.KubernetesClientException: pods is forbidden: User "system:serviceaccount:etl:default" cannot create resource "pods" in API group "" in the namespace "etl".'
      miss:
        - 'io.fabric8.kubernetes.client.KubernetesClientException: pods "orders-exec-9" is forbidden: exceeded quota: team-etl'

  - id: login-refused
    category: permission
    confidence: high
    retry: will-fail
    title: The server refused the login[[ of {{user}}]]
    explanation: The user name, password or method is wrong, or this user may not connect from the cluster's addresses.
    match:
      - 'password authentication failed for user "(?P<user>[^"]+)"'
      - "Access denied for user '(?P<user>[^']+)'"
      - "Login failed for user '(?P<user>[^']*)'"
      - 'ORA-(?:01017|28000|28001)'
      - 'no pg_hba\.conf entry'
      - 'Incorrect username or password'
      - 'SaslAuthenticationException'
      - 'MongoSecurityException'
      - 'Provided username \S+ and/or password are incorrect'
      - 'JWT token is invalid'
      - 'Error validating the login'
      - 'is not allowed to access Snowflake'
      - 'Invalid access token'
      - 'is not allowed to connect to this \w+ server'
      - 'WRONGPASS|NOAUTH'
      - message: '(?i)authentication (?:failed|failure|error)'
        confidence: medium
      - message: 'AuthenticationException|LoginException|Invalid credentials'
        confidence: medium
      - message: 'Peer indicated failure: (?:PLAIN auth failed|Error validating|Unsupported mechanism)'
        confidence: medium
      - 'failed authentication due to'
      - message: 'Public Key Retrieval is not allowed|requested by the login\. The login failed'
        confidence: medium
    unless:
      - 'invalid null input'
      - 'GSS|Kerberos|keytab'
      - 'No LoginModule found|[Uu]nable to find LoginModule class'
      - 'SslAuthenticationException'
    treatments: [check-login]
    samples:
      match:
        - 'org.postgresql.util.PSQLException: FATAL: password authentication failed for user "etl"'
        - 'java.sql.SQLNonTransientConnectionException: Public Key Retrieval is not allowed'
      miss:
        - 'org.postgresql.util.PSQLException: FATAL: sorry, too many clients already'

  - id: kafka-login-not-set
    category: permission
    confidence: high
    retry: will-fail
    title: Kafka is set to SASL, but the job gives no login
    explanation: The client found no JAAS settings. Spark passes on only the options that start with "kafka.".
    match:
      - 'Could not find a ''KafkaClient'' entry in the JAAS'
    treatments: [set-kafka-jaas]
    samples:
      match:
        - 'java.lang.IllegalArgumentException: Could not find a ''KafkaClient'' entry in the JAAS configuration.'
      miss:
        - 'org.apache.kafka.common.errors.SaslAuthenticationException: Authentication failed: Invalid username or password'

  - id: privilege-missing
    category: permission
    confidence: high
    retry: will-fail
    title: The job's user lacks a privilege
    explanation: The login worked, but the catalog, database, topic or queue does not allow this action. The message names the object.
    match:
      - 'INSUFFICIENT_PERMISSIONS|INSUFFICIENT_PRIVILEGES'
      - 'PERMISSION_DENIED'
      - 'User does not have (?:permission|[A-Z ]+ on)'
      - 'does not have \[\w+\] privilege'
      - 'HiveAccessControlException'
      - 'permission denied for (?:table|relation|schema|database|sequence)'
      - 'ORA-01031'
      - 'command denied to user'
      - 'The \w+ permission was denied on'
      - 'Insufficient privileges to operate'
      - '(?:Topic|Group|Cluster|TransactionalId)AuthorizationException'
      - '(?:TOPIC|GROUP)_AUTHORIZATION_FAILED'
      - 'Not authorized to access (?:topics|group)'
      - 'is not allowed to impersonate'
      - 'Unauthorized connection for super-user'
      - '(?:cannot submit applications|does not have permission to submit \S+) to queue'
      - 'iceberg\.exceptions\.(?:Forbidden|NotAuthorized)Exception'
      - 'Insufficient permissions (?:for user|\(user=)'
      - 'not authorized on \S+ to execute'
      - 'has no \w+ permission on'
      - 'Py4JSecurityException'
      - message: 'Ranger.*(?:denied|not allowed)|is not authorized to (?:read|write|access|use)'
        confidence: medium
      - message: 'does not have (?:the )?(?:required |sufficient )?(?:permissions?|privileges?|access) (?:to|on|for)'
        confidence: medium
      - message: 'Secret does not exist with scope|User \S+ does not have Manage|SELECT permission was denied'
        confidence: medium
      - '''\w+'' permissions are required to'
    treatments: [grant-privilege]
    samples:
      match:
        - 'org.apache.kafka.common.errors.TopicAuthorizationException: Not authorized to access topics: [orders]'
        - 'Error: Library installation failed: ''Manage'' permissions are required to install libraries on a cluster'
      miss:
        - 'org.apache.kafka.common.errors.UnknownTopicOrPartitionException: This server does not host this topic-partition.'

  - id: local-permission-denied
    category: permission
    confidence: medium
    retry: will-fail
    title: 'The process may not use a local file or folder[[: {{path}}]]'
    explanation: Executors and containers often run as another user than you, and many images have a read-only root.
    match:
      - '(?P<path>/[^\s:]+) \(Permission denied\)'
      - "Permission denied: '(?P<path>[^']+)'"
      - 'AccessDeniedException: (?P<path>/\S+)'
      - 'root scratch dir: (?P<hiveScratch>(?P<path>\S+)) on HDFS should be writable'
      - 'Read-only file system'
      - 'Permission denied'
      - 'Access is denied'
      - 'Operation not permitted'
      - 'Mkdirs failed to create (?P<path>\S+)'
      - 'mkdir of (?P<path>\S+) failed'
      - 'Unable to create (?:database path|directory) (?P<path>\S+)'
      - 'Exception.*(?:权限不够|拒绝访问)'
      - message: 'Failed to create directory (?P<path>/\S+)'
        confidence: low
      - message: 'Cannot create (?:staging )?directory ''?(?P<path>[^\s'']+)'
        confidence: low
      - message: 'as failed to create its directory (?P<path>\S*[^\s.])'
        confidence: low
    unless:
      - 'Cannot run program'
      - 'Permission denied: user='
    treatments: [open-hive-scratch, fix-local-permissions]
    samples:
      match:
        - 'java.io.FileNotFoundException: /etc/acme/rates.conf (Permission denied)'
        - 'org.apache.spark.SparkException: Unable to create database sales as failed to create its directory /warehouse/sales.db.'
      miss:
        - 'java.io.FileNotFoundException: /etc/acme/rates.conf (No such file or directory)'

  - id: access-denied
    category: permission
    role: symptom
    confidence: medium
    retry: will-fail
    title: A request was denied
    explanation: The service did not accept the job's identity, or that identity lacks a right. The message names the resource.
    match:
      - 'AccessControlException'
      - 'AccessDeniedException'
      - 'AuthorizationException'
      - 'UnauthorizedException'
      - 'ForbiddenException'
      - 'SecurityException'
      - 'PermissionError'
      - '\b403:? \(?Forbidden'
      - '\b401:? \(?Unauthorized'
      - '(?i)(?:status|response|error) ?code:? ?=? ?40[13]\b'
      - 'HTTP (?:Error )?40[13]\b'
      - '(?i)\baccess denied'
      - 'UNAUTHENTICATED'
      - '(?i)\bnot authorized\b'
      - 'HTTP response: code=40[13]\b'
    treatments: [grant-privilege, check-login]
    samples:
      match:
        - 'java.io.IOException: Server returned HTTP response code: 401 for URL: https://registry.acme.internal/subjects/orders'
        - 'java.io.IOException: nn1:9870: Unexpected HTTP response: code=403 != 200, op=GETFILESTATUS, message=Forbidden'
        - 'java.io.IOException: Caller is not authorized to perform action on resource'
      miss:
        - 'java.io.IOException: Server returned HTTP response code: 503 for URL: https://registry.acme.internal/subjects/orders'

treatments:
  - id: grant-hdfs-access
    kind: fix
    title: Run as the right user, or have access granted
    detail: Every parent folder needs execute permission too. If the path is /user, an administrator has to create the user's home folder. Where Ranger is in use, change its policy.
    code:
      shell: hdfs dfs -getfacl {{path|PATH}}
    risk: Grant the one user or group. chmod 777 opens the data to everyone.
    verify: The same user can list and write the path.

  - id: log-in-with-keytab
    kind: fix
    title: Let Spark log in from a keytab
    detail: It then renews tickets and tokens by itself. For a short job, kinit before submitting is enough. List other clusters in spark.kerberos.access.hadoopFileSystems.
    code:
      shell: |
        klist -kt etl.keytab
        spark-submit --principal etl@REALM --keytab etl.keytab app.py
    risk: The keytab is copied to the job's staging folder.
    verify: The log says "Login successful", and the job outlives the ticket.

  - id: refreshing-credentials
    kind: fix
    title: Use credentials that renew themselves
    detail: Use the machine's or pod's own identity, or an assumed-role provider, in place of a pasted session token. For credentials from a catalog, turn on its refresh or lengthen their life.
    risk: Longer-lived credentials do more harm if they leak.
    verify: The job runs past the time at which it failed.

  - id: give-aws-credentials
    kind: fix
    title: Give the job a role
    detail: "Attach an instance profile or a pod identity, and check spark.hadoop.fs.s3a.aws.credentials.provider: S3A's default list does not include web identity or profiles. Temporary keys need their session token."
    code:
      shell: aws sts get-caller-identity
    risk: Keys in Spark settings can show up in logs and the UI.
    verify: The command names the role that you expect, on a worker too.

  - id: grant-aws-access
    kind: fix
    title: Grant the job's role what it was denied
    detail: Reading needs s3:ListBucket on the bucket and s3:GetObject on its keys. Writing also needs PutObject, DeleteObject and AbortMultipartUpload, and an encrypted bucket kms:Decrypt and GenerateDataKey.
    code:
      shell: aws sts get-caller-identity; aws s3 ls s3://BUCKET/PREFIX/
    risk: Limit the grant to the prefix that the job uses.
    verify: The listing works under the job's role.

  - id: grant-azure-access
    kind: fix
    title: Give the identity a Storage Blob Data role
    detail: Assign Reader or Contributor of that family, and check the account's firewall. The fs.azure.account settings must name this account, with the spark.hadoop. prefix for RDD code and libraries.
    risk: A new role can take several minutes to apply.
    verify: The container can be listed from the job.

  - id: grant-google-access
    kind: fix
    title: Grant the job's service account the role
    detail: On Dataproc that is the cluster's VM account, not yours. Elsewhere, point GOOGLE_APPLICATION_CREDENTIALS at a key or use workload identity. BigQuery reads also need Read Session User.
    risk: Grant it on the one bucket or dataset, not on the project.
    verify: The same account can list the bucket or read the table.

  - id: grant-service-account
    kind: fix
    title: Run the driver under a service account with rights
    detail: Create it as below in the job's namespace, and name it in spark.kubernetes.authenticate.driver.serviceAccountName.
    code:
      shell: |
        kubectl create serviceaccount spark
        kubectl create rolebinding spark --clusterrole=edit --serviceaccount=NAMESPACE:spark
    risk: edit is broad. Pods, services, config maps and volume claims are all that Spark needs.
    verify: The driver creates executor pods.

  - id: check-login
    kind: fix
    title: Try the same login outside Spark
    detail: Check for a rotated secret, a trailing newline in it, special characters that a URL must escape, and the server's list of allowed addresses.
    risk: Repeated failures can lock the account.
    verify: The server's own client logs in from a worker.

  - id: grant-privilege
    kind: fix
    title: Have the privilege granted to the identity that runs the job
    detail: Scheduled jobs often run as another identity than your notebook. In a catalog, it also needs USE on the parent catalog and schema.
    risk: Ask for the narrowest right that does the job.
    verify: The same action works as that identity.

  - id: fix-local-permissions
    kind: fix
    title: Use a folder that the process's user may write
    detail: Check the owner on the machine that failed. On Kubernetes, set fsGroup or mount a writable volume. Output from a cluster belongs on shared storage, not under file:.
    code:
      shell: id; ls -ld {{path|PATH}}
    risk: Grant the one user or group. chmod 777 opens the folder to everyone.
    verify: That user can create a file there.

  - id: exempt-token-from-renewal
    kind: relief
    title: Tell YARN not to renew the other cluster's token
    detail: List that cluster's file system in spark.yarn.kerberos.renewal.excludeHadoopFileSystems, from Spark 3.2. The lasting fix is to give the ResourceManager that cluster's configuration.
    risk: The token then lasts one renewal interval, a day by default.
    verify: The application is accepted.

  - id: open-hive-scratch
    kind: fix
    title: Make Hive's scratch folder writable for all
    detail: It is on the default file system, whatever the message says. On Windows, run winutils.exe chmod 777 on it, on the drive that Spark starts from.
    code:
      shell: hadoop fs -chmod 1777 {{hiveScratch}}
    verify: The session starts.
    only: { values: [hiveScratch] }

  - id: check-access-key
    kind: fix
    title: Check the key, its secret and the endpoint
    detail: Look for a space or a quote that came with the value. A key of MinIO or another store needs fs.s3a.endpoint, or it is sent to AWS. A temporary key needs its session token.
    verify: The same key lists the bucket outside Spark.

  - id: set-the-clock
    kind: fix
    title: Set the clock, and turn time synchronisation on
    code:
      shell: timedatectl status
    verify: date -u agrees with another machine.

  - id: set-kafka-jaas
    kind: fix
    title: Set the option kafka.sasl.jaas.config
    detail: Set kafka.sasl.mechanism too. As an option it reaches the executors, which a JAAS file does not by itself.
    verify: The query lists the topic's partitions.
