package dev.routematch.check.link;

import java.lang.reflect.Method;

/** Takes what a source finds: links to judge, and what the source can tell by itself. */
public interface Findings {
    void link(Link link);

    /** A variable of a link that only the path of the current request can fill, while this method handles it. */
    void variable(Place place, Method handler, String name);

    void fault(Place place, String text);

    void warning(Place place, String text);

    void unjudged(Place place, String reason);

    /** A fault of the source as a whole. */
    void fault(String text);

    /** Takes the findings of a place that may not be what it seems. All but a good link count as not judged, for this reason. */
    Findings doubting(String reason);
}
