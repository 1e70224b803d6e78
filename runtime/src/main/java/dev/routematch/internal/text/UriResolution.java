package dev.routematch.internal.text;

/** Section 5.2 of RFC 3986. */
public final class UriResolution {
    private UriResolution() {}

    public static String resolve(UriGrammar base, UriGrammar reference) {
        boolean ownAuthority = reference.scheme != null || reference.host != null;
        boolean sameDocument = !ownAuthority && reference.path.isEmpty();
        UriGrammar authority = ownAuthority ? reference : base;
        String scheme = reference.scheme != null ? reference.scheme : base.scheme;
        String query = sameDocument && reference.query == null ? base.query : reference.query;
        String path;
        if (sameDocument) {
            path = base.path;
        } else if (ownAuthority || reference.path.startsWith("/")) {
            path = withoutDots(reference.path);
        } else {
            boolean bareHost = base.host != null && base.path.isEmpty();
            path = withoutDots(
                    (bareHost ? "/" : base.path.substring(0, base.path.lastIndexOf('/') + 1)) + reference.path);
        }
        if (authority.host == null && path.startsWith("//")) {
            path = "/." + path;
        } else if (authority.host == null && scheme == null && path.split("/", 2)[0].contains(":")) {
            path = "./" + path;
        }
        return (scheme == null ? "" : scheme + ":")
                + (authority.host == null ? "" : "//" + authority.authority())
                + path
                + (query == null ? "" : "?" + query)
                + (reference.fragment == null ? "" : "#" + reference.fragment);
    }

    private static String withoutDots(String path) {
        StringBuilder out = new StringBuilder();
        for (int from = 0; from < path.length(); ) {
            boolean rooted = path.charAt(from) == '/';
            int slash = path.indexOf('/', from + 1);
            int to = slash < 0 ? path.length() : slash;
            String segment = path.substring(rooted ? from + 1 : from, to);
            if (!segment.equals(".") && !segment.equals("..")) {
                out.append(path, from, to);
            } else if (rooted) {
                out.setLength(segment.equals("..") ? Math.max(0, out.lastIndexOf("/")) : out.length());
                out.append(slash < 0 ? "/" : "");
            } else {
                to++;
            }
            from = to;
        }
        return out.toString();
    }
}
