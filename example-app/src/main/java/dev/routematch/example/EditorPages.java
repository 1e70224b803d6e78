package dev.routematch.example;

import static dev.routematch.example.Blog.LINKS;

import dev.routematch.LocalUrl;
import dev.routematch.example.Blog.Editor;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Answers the routes of the group {@link Editor}. A form that is refused comes back with what was typed. */
interface EditorPages extends BlogRouter.EditorHandler<Visit, Reply, SQLException> {
    @Override
    default Reply write(Editor.Write route, Visit visit) {
        return form(200, route, newArticle(), new Draft("", List.of(), ""), List.of());
    }

    @Override
    default Reply create(Editor.Create route, Visit visit) throws SQLException {
        Draft draft = Draft.from(visit.request());
        if (!draft.faults().isEmpty()) {
            return form(422, route, route, draft, draft.faults());
        }
        Post post = visit.articles().add(route.form(), draft, LocalDate.now(ZoneId.systemDefault()));
        if (!post.draft().equals(draft)) {
            String used = "You have already published an article with this form. Your new text is not saved yet.";
            return conflict(route, post, Optional.empty(), Optional.empty(), draft, used);
        }
        return Reply.seeOther(LINKS.article(post.slug()).href());
    }

    @Override
    default Reply edit(Editor.Edit route, Visit visit) throws SQLException {
        Post post = visit.articles().find(route.slug()).orElse(null);
        if (post == null) {
            return Reply.noSuchArticle();
        }
        Blog save = new Editor.Save(post.slug(), post.revision(), route.next(), route.list());
        return form(200, route, save, post.draft(), List.of());
    }

    @Override
    default Reply save(Editor.Save route, Visit visit) throws SQLException {
        Draft draft = Draft.from(visit.request());
        if (!draft.faults().isEmpty()) {
            return form(422, route, route, draft, draft.faults());
        }
        Post post =
                visit.articles().change(route.slug(), route.revision(), draft).orElse(null);
        if (post == null) {
            String gone = "The article has been deleted. You can publish this as a new one.";
            return form(404, route, newArticle(), draft, List.of(gone));
        }
        // The second request of a double click has an old revision too, but finds its own text.
        if (!post.draft().equals(draft)) {
            String changed = "The article has been changed since you opened it. Your text is not saved yet.";
            return conflict(route, post, route.next(), route.list(), draft, changed);
        }
        return Reply.seeOther(next(route));
    }

    /** Deleting twice is no error. */
    @Override
    default Reply remove(Editor.Remove route, Visit visit) throws SQLException {
        visit.articles().delete(route.slug(), route.revision());
        Post post = visit.articles().find(route.slug()).orElse(null);
        if (post != null) {
            String changed = "The article has been changed since you opened it, so it was not deleted.";
            return conflict(route, post, route.next(), route.list(), Draft.from(visit.request()), changed);
        }
        return Reply.seeOther(list(route.next(), route.list()));
    }

    static Editor.Create newArticle() {
        return new Editor.Create(UUID.randomUUID());
    }

    /** Where Save and Cancel lead. */
    static String next(Editor.Save route) {
        return route.next()
                .map(LocalUrl::toString)
                .orElse(BlogRouter.print(new Blog.Article(route.slug(), route.list())));
    }

    /** Where to go once the article is gone. */
    static String list(Optional<LocalUrl> next, Optional<LocalUrl> list) {
        return list.or(() -> next)
                .flatMap(url -> Pages.listAt(url.toString()))
                .map(LocalUrl::toString)
                .orElse(LINKS.home().href());
    }

    private static Reply form(int status, Blog route, Blog action, Draft draft, List<String> faults) {
        return Reply.page(
                status, "editor.jte", Map.of("route", route, "action", action, "draft", draft, "faults", faults));
    }

    /** Shows the stored article beside what was typed. The buttons then act on the revision that is shown. */
    private static Reply conflict(
            Blog route, Post stored, Optional<LocalUrl> next, Optional<LocalUrl> list, Draft draft, String fault) {
        Blog save = new Editor.Save(stored.slug(), stored.revision(), next, list);
        return Reply.page(
                409,
                "editor.jte",
                Map.of("route", route, "action", save, "draft", draft, "faults", List.of(fault), "stored", stored));
    }
}
