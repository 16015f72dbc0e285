/** HTTP to one MLflow server: credentials, TLS, proxies, timeouts, retries, and errors in plain words. */
@Internal
@NullMarked
package org.driftgate.mlflow.transport;

import org.driftgate.base.Internal;
import org.jspecify.annotations.NullMarked;
