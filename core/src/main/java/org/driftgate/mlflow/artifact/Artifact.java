package org.driftgate.mlflow.artifact;

import com.google.gson.JsonObject;
import org.driftgate.mlflow.rest.Calls;

/**
 * A file or folder of a run.
 *
 * @param path from the run's root, with '/' between names
 * @param size in bytes, or -1 where the store does not say
 */
public record Artifact(String path, boolean isFolder, long size) {
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    String folder() {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** An entry of a listing in MLflow's JSON. */
    static Artifact of(String path, JsonObject entry) {
        String size = Calls.text(entry, "file_size");
        return new Artifact(
                path,
                Calls.text(entry, "is_dir").equals("true"),
                size.matches("\\d{1,18}") ? Long.parseLong(size) : -1);
    }

    static String join(String folder, String name) {
        return folder.isEmpty() ? name : folder + "/" + name;
    }
}
