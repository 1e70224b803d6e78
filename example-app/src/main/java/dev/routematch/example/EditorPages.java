package dev.routematch.example;

import dev.routematch.LocalUrl;
import dev.routematch.Slug;
import dev.routematch.example.Blog.Editor;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** Answers the routes of the group {@link Editor}. A form that is refused comes back with what was typed. */
interface EditorPages extends BlogRouter.EditorHandler<Visit, Reply, SQLException> {
    @Override
    default Reply write(Editor.Write route, Visit visit) {
        return form(200, route, new Editor.Create(), Links.url(new Blog.Home()), Draft.EMPTY, List.of());
    }

    @Override
    default Reply create(Editor.Create route, Visit visit) throws SQLException {
        Draft draft = Draft.from(visit.request());
        if (!draft.faults().isEmpty()) {
            return form(422, route, route, Links.url(new Blog.Home()), draft, draft.faults());
        }
        Slug slug = visit.articles().add(draft, LocalDate.now(ZoneId.systemDefault()));
        return Reply.seeOther(Links.url(new Blog.Article(slug)));
    }

    @Override
    default Reply edit(Editor.Edit route, Visit visit) throws SQLException {
        Editor.Save action = new Editor.Save(route.slug(), route.next());
        return visit.articles()
                .find(route.slug())
                .map(post -> form(200, route, action, next(action), Draft.of(post), List.of()))
                .orElseGet(Reply::noSuchArticle);
    }

    @Override
    default Reply save(Editor.Save route, Visit visit) throws SQLException {
        Draft draft = Draft.from(visit.request());
        if (!draft.faults().isEmpty()) {
            return form(422, route, route, next(route), draft, draft.faults());
        }
        if (!visit.articles().change(route.slug(), draft)) {
            List<String> gone = List.of("The article has been deleted. You can publish this as a new one.");
            return form(404, route, new Editor.Create(), Links.url(new Blog.Home()), draft, gone);
        }
        return Reply.seeOther(next(route));
    }

    @Override
    default Reply remove(Editor.Remove route, Visit visit) throws SQLException {
        return visit.articles().delete(route.slug())
                ? Reply.seeOther(Links.url(new Blog.Home()))
                : Reply.noSuchArticle();
    }

    private static LocalUrl next(Editor.Save route) {
        return route.next().orElseGet(() -> Links.url(new Blog.Article(route.slug())));
    }

    private static Reply form(int status, Blog route, Blog action, LocalUrl back, Draft draft, List<String> faults) {
        return Reply.page(
                status,
                "editor.jte",
                Map.of("route", route, "action", action, "back", back, "draft", draft, "faults", faults));
    }
}
