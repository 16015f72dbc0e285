package org.driftgate.source;

import java.nio.file.Path;

/**
 * A file that is ready to read.
 *
 * @param label how messages name it: the path or the URI that the user knows
 */
public record SourceFile(Path path, String label) {}
