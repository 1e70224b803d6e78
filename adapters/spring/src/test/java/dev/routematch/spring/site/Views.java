package dev.routematch.spring.site;

import dev.routematch.RouteLinks;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Each way in which Spring comes to a view. The page "linking" prints one link through the bean "urls". */
@Controller
class Views {
    /** Any bean with the marker counts, as a generated links object does. */
    public record Urls(String home) implements RouteLinks {}

    @GetMapping("/views/name")
    String name() {
        return "linking";
    }

    @GetMapping("/views/async")
    Callable<String> async() {
        return () -> "linking";
    }

    @GetMapping("/views/own")
    String own(Model model) {
        model.addAttribute("urls", new Urls("own"));
        return "linking";
    }

    @GetMapping("/views/object")
    View object() {
        return (model, request, response) -> response.getWriter().print(model.keySet());
    }

    @GetMapping("/views/handled")
    String handled() {
        throw new ArithmeticException();
    }

    @GetMapping("/views/unhandled")
    String unhandled() throws IOException {
        throw new IOException("The page could not be read.");
    }

    @GetMapping("/views/redirect")
    String redirect(RedirectAttributes attributes) {
        attributes.addAttribute("a", 1);
        return "redirect:/mvc/";
    }

    @GetMapping("/views/json-name")
    ModelAndView jsonByName() {
        return new ModelAndView("jsonView", "a", 1);
    }

    @GetMapping("/views/json-object")
    ModelAndView jsonObject() {
        return new ModelAndView(new JsonKeys(), "a", 1);
    }

    /** Spring's own JSON view, under another media type. Spring 7 is replacing it, and Spring 6 has no other. */
    @GetMapping("/views/jackson")
    @SuppressWarnings("removal")
    ModelAndView jackson() {
        var view = new org.springframework.web.servlet.view.json.MappingJackson2JsonView();
        view.setContentType(MediaType.TEXT_PLAIN_VALUE);
        return new ModelAndView(view, "a", 1);
    }

    @GetMapping("/views/body")
    @ResponseBody
    Map<String, Object> body(Model model) {
        return Map.copyOf(model.asMap());
    }

    @ExceptionHandler(ArithmeticException.class)
    String onFailure() {
        return "linking";
    }

    /** An application's own view that writes its whole model as JSON. */
    @Component("jsonView")
    static final class JsonKeys implements View {
        @Override
        public String getContentType() {
            return MediaType.APPLICATION_JSON_VALUE;
        }

        @Override
        public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
                throws IOException {
            response.getWriter().print(Objects.requireNonNull(model).keySet());
        }
    }
}
