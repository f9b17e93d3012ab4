/** These have passwords, signatures and tokens of their own, and an app's log has their errors too. */
export const OTHER_SERVICES: RegExp[] = [
  /redis|memcached?|postgres(?:ql)?|psql|psycopg2?|mysql|mariadb|mongo(?:db)?|sqlstate/,
  /elasticsearch|rabbitmq|amqp|ldap|kerberos|smtp|imap|s?ftp|sshd?/,
  /npm|yarn|pip|apt|git|docker (?:pull|push|login)|response from daemon|s3|sqs/,
  /stripe|paypal|sendgrid|mailgun/,
];
