package dev.routematch.check.link;

import java.io.IOException;

/** Something that links are written in, such as templates. The check reads each bean of this type. */
public interface LinkSource {
    /**
     * Hands over all its links.
     *
     * @return what it has read, for the log: {@code 12 templates}
     */
    String read(Findings into) throws IOException;
}
