package dev.routematch.spring.blog;

import dev.routematch.spring.Redirect;
import dev.routematch.spring.RouteMapping;
import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class ArchiveController {
    /** Stands for a Spring Data repository. It has 45 articles, and shows what it was asked for. */
    static final class Articles {
        Page<String> findAll(Pageable pageable) {
            return new PageImpl<>(List.of(pageable.toString()), pageable, 45);
        }
    }

    private final Articles articles = new Articles();
    private final BlogLinks links;

    ArchiveController(BlogLinks links) {
        this.links = links;
    }

    @RouteMapping
    String archive(Blog.Archive route, Model model) {
        Page<String> page = articles.findAll(route.paging().pageable());
        model.addAttribute("page", page);
        if (page.hasNext()) {
            model.addAttribute("next", links.from(route).withPage(page.getNumber() + 1));
        }
        return "archive";
    }

    @GetMapping("/public/newest")
    Redirect newest() {
        return Redirect.to(links.archive().withSize(5));
    }
}
