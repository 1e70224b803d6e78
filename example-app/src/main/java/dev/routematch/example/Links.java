package dev.routematch.example;

import dev.routematch.LocalUrl;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The routes that several pages link to. */
final class Links {
    private Links() {}

    static LocalUrl url(Blog route) {
        return LocalUrl.parse(BlogRouter.print(route)).orElseThrow();
    }

    static Blog page(int page) {
        return page == 1 ? new Blog.Home() : new Blog.Older(page);
    }

    static Blog tag(String tag) {
        return new Blog.Search("", 1, List.of(tag));
    }

    static Blog month(YearMonth month) {
        return new Blog.Archive(month.getYear(), OptionalInt.of(month.getMonthValue()));
    }

    /** The editor, which leads back to the page that links to it. */
    static Blog edit(Post post, Blog from) {
        return new Blog.Editor.Edit(post.slug(), Optional.of(url(from)));
    }

    static Blog inspect(Blog route) {
        return new Blog.Inspect(BlogRouter.router().info(route).method(), BlogRouter.print(route));
    }
}
