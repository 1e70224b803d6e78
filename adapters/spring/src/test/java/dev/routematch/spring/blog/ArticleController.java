package dev.routematch.spring.blog;

import dev.routematch.Slug;
import dev.routematch.spring.Links;
import dev.routematch.spring.Redirect;
import dev.routematch.spring.RouteMapping;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class ArticleController {
    private final Links links;

    ArticleController(Links links) {
        this.links = links;
    }

    @RouteMapping
    String article(Blog.Article route, Model model) {
        Blog next = new Blog.Article(route.slug(), route.page() + 1);
        model.addAttribute("title", route.slug());
        model.addAttribute("link", links.href(next));
        model.addAttribute("printed", BlogRouter.print(next));
        return "article";
    }

    @RouteMapping(consumes = "application/x-www-form-urlencoded")
    Redirect create(Blog.Create route, @ModelAttribute Draft draft, RedirectAttributes redirect) {
        redirect.addFlashAttribute("title", draft.title());
        return Redirect.to(new Blog.Article(Slug.generate(draft.title()).orElseThrow(), 1));
    }

    @RouteMapping(produces = "application/json")
    @ResponseBody
    Map<String, Object> json(Blog.Article route, Model model) {
        return Map.copyOf(model.asMap());
    }

    @GetMapping("/public/first")
    String first() {
        return Links.redirect(new Blog.Article(Slug.valueOf("tea"), 1));
    }

    @ModelAttribute("section")
    String section(Optional<Blog> route) {
        return route.filter(Blog.Article.class::isInstance).isPresent() ? "reading" : "other";
    }

    record Draft(String title) {}
}
