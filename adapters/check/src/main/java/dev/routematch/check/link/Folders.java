package dev.routematch.check.link;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/** Lists the files under a Spring resource location, which may be in folders, in jars or in both. */
public final class Folders {
    private Folders() {}

    /**
     * The files by their paths from the location, which ends in a slash. Of two with one path on the class path it has
     * the first, as that is the one that gets loaded.
     */
    public static Map<String, Resource> list(ApplicationContext context, String location) throws IOException {
        String everywhere = location.replaceFirst("^classpath:/?", "classpath*:");
        Map<String, Resource> files = new TreeMap<>();
        for (Resource root : context.getResources(everywhere)) {
            if (!root.exists()) {
                continue;
            }
            String start = StringUtils.trimTrailingCharacter(address(root), '/') + "/";
            for (Resource file : context.getResources(root.isFile() ? "file:" + start + "**" : root.getURL() + "**")) {
                String address = address(file);
                boolean folder = file.isFile() ? file.getFile().isDirectory() : address.endsWith("/");
                if (!folder && address.startsWith(start)) {
                    files.putIfAbsent(address.substring(start.length()), file);
                }
            }
        }
        return files;
    }

    private static String address(Resource resource) throws IOException {
        return resource.isFile()
                ? StringUtils.cleanPath(resource.getFile().getAbsolutePath())
                : StringUtils.uriDecode(resource.getURL().toString(), StandardCharsets.UTF_8);
    }
}
