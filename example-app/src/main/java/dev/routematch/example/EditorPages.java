package dev.routematch.example;

import static dev.routematch.example.Blog.LINKS;

import dev.routematch.LocalUrl;
import dev.routematch.Slug;
import dev.routematch.example.Blog.Editor;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Answers the routes of the group {@link Editor}. A form that is refused comes back with what was typed. */
interface EditorPages extends BlogRouter.EditorHandler<Visit, Reply, SQLException> {
    @Override
    default Reply write(Editor.Write route, Visit visit) {
        return form(200, route, new Editor.Create(), new Draft("", List.of(), ""), List.of());
    }

    @Override
    default Reply create(Editor.Create route, Visit visit) throws SQLException {
        Draft draft = Draft.from(visit.request());
        if (!draft.faults().isEmpty()) {
            return form(422, route, route, draft, draft.faults());
        }
        Slug slug = visit.articles().add(draft, LocalDate.now(ZoneId.systemDefault()));
        return Reply.seeOther(LINKS.article(slug).href());
    }

    @Override
    default Reply edit(Editor.Edit route, Visit visit) throws SQLException {
        Post post = visit.articles().find(route.slug()).orElse(null);
        if (post == null) {
            return Reply.noSuchArticle();
        }
        Blog save = new Editor.Save(post.slug(), route.next(), route.list(), OptionalInt.of(post.revision()));
        return form(200, route, save, post.draft(), List.of());
    }

    @Override
    default Reply save(Editor.Save route, Visit visit) throws SQLException {
        Draft draft = Draft.from(visit.request());
        if (!draft.faults().isEmpty()) {
            return form(422, route, route, draft, draft.faults());
        }
        // One at a time, so that the second request of a double click sees what the first has saved.
        synchronized (visit.articles()) {
            Post post = visit.articles().find(route.slug()).orElse(null);
            if (post == null) {
                String gone = "The article has been deleted. You can publish this as a new one.";
                return form(404, route, new Editor.Create(), draft, List.of(gone));
            }
            if (!post.draft().equals(draft) && route.revision().orElse(post.revision()) != post.revision()) {
                String changed = "The article has been changed since you opened it. Save again to replace it.";
                Blog again = LINKS.from(route).withRevision(post.revision()).route();
                return form(409, route, again, draft, List.of(changed));
            }
            visit.articles().change(post.slug(), draft);
        }
        return Reply.seeOther(next(route));
    }

    /** Deleting twice is no error. The list that it leads back to may have lost its last page. */
    @Override
    default Reply remove(Editor.Remove route, Visit visit) throws SQLException {
        visit.articles().delete(route.slug());
        Blog list = route.next().flatMap(next -> Pages.listAt(next.toString())).orElse(new Blog.Home());
        if (list instanceof Blog.Older older) {
            int last = visit.articles().search("", List.of(), 1).last();
            return Reply.seeOther(Pages.newest(Math.min(older.page(), last)).href());
        } else if (list instanceof Blog.Search search) {
            int last = visit.articles().search(search.q(), search.tags(), 1).last();
            return Reply.seeOther(
                    LINKS.from(search).withPage(Math.min(search.page(), last)).href());
        }
        return Reply.seeOther(BlogRouter.print(list));
    }

    static String next(Editor.Save route) {
        return route.next()
                .map(LocalUrl::toString)
                .orElse(LINKS.article(route.slug()).href());
    }

    private static Reply form(int status, Blog route, Blog action, Draft draft, List<String> faults) {
        return Reply.page(
                status, "editor.jte", Map.of("route", route, "action", action, "draft", draft, "faults", faults));
    }
}
