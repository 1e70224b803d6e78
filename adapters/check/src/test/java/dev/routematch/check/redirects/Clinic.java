package dev.routematch.check.redirects;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.RedirectView;

/** Each way to write a redirect. A comment with an arrow says how the finding on the line below it starts. */
@Controller
class Clinic extends Base {
    private static final String OWNER = "redirect:/onwers/";

    @GetMapping("/owners")
    String owners() {
        return "owners";
    }

    @GetMapping("/owners/{id}")
    String owner(@PathVariable long id) {
        return "owner";
    }

    @GetMapping("/pets/new")
    String search(@RequestParam String kind) {
        return "search";
    }

    @PostMapping("/joined")
    String joined(long id, Long boxed, String name, int way, double weight) {
        if (way == 0 && weight * id > 1) {
            return "redirect:/owners/" + id;
        }
        if (way == 1) {
            // => Nothing takes GET /owner/*. The nearest is GET /owners/{id}.
            return "redirect:/owner/" + id;
        }
        if (way == 2) {
            // A number cannot be the word "new".
            // => Nothing takes GET /pets/*.
            return "redirect:/pets/" + boxed;
        }
        // => Nothing takes GET /onwers/*/edit.
        return way == 3 ? "redirect:/pets/" + name + "?kind=cat" : OWNER + id + "/edit";
    }

    @PostMapping("/visits/{visit}")
    String renamed() {
        // => Nothing fills in {id}. The path of its method is /visits/{visit}.
        return "redirect:/owners/{id}";
    }

    @PostMapping("/formatted/{id}")
    String formatted(long id, int way) {
        return switch (way) {
            case 0 -> String.format(Locale.ROOT, "redirect:/owners/%d", id);
            // => Nothing takes GET /owner/*.
            case 1 -> "redirect:/owner/%s".formatted(id);
            // => Nothing takes GET /owners/*/pet.
            case 2 -> "redirect:" + String.format("/owners/%d/pet", id);
            // => Nothing takes GET /ownerz/*.
            case 3 -> MessageFormat.format("redirect:/ownerz/{0}", id);
            // => GET /owners/{id} refuses it: id is "seven"
            case 4 -> "redirect:/owners/".concat("seven");
            // => Nothing takes GET /owners/*/visit.
            case 5 -> "redirect:/owners/{id}/visit";
            default -> "redirect:/owners/{id}";
        };
    }

    @PostMapping("/built")
    @SuppressWarnings("UnnecessaryStringBuilder") // It is what older compilers make of a plus.
    String built(String[] kinds, boolean all) {
        StringBuilder good = new StringBuilder("redirect:/pets/new?page=1");
        for (String kind : kinds) {
            good.append("&kind=").append(kind);
        }
        // => Nothing takes GET /pet/*.
        String bad = new StringBuilder()
                .append("redirect:/pet/")
                .append(kinds.length)
                .toString();
        return all ? good.toString() : bad;
    }

    @PostMapping("/variables")
    String variables(boolean one, String kind) {
        String url = "/pets/new";
        if (one) {
            url += "?kind=" + kind;
        }
        String view = "redirect:" + url;
        try {
            if (Integer.parseInt(kind) > 0) {
                // => Nothing takes GET /ownrs.
                view = "redirect:/ownrs";
            }
        } catch (NumberFormatException e) {
            // => Nothing takes GET /errors.
            return "redirect:/errors";
        }
        return view;
    }

    @PostMapping("/flash")
    String flash(RedirectAttributes attributes) {
        attributes.addFlashAttribute("kind", "cat");
        // => GET /pets/new refuses it: kind is missing.
        return "redirect:/pets/new";
    }

    @PostMapping("/attribute")
    String attribute(long id, RedirectAttributes attributes) {
        attributes.addFlashAttribute("saved", true).addAttribute("kind", "cat");
        return id == 0 ? "redirect:/pets/new" : "redirect:/owners/{kind}";
    }

    @PostMapping("/model")
    ModelAndView model(boolean good) {
        if (good) {
            return new ModelAndView("redirect:/pets/new", Map.of("kind", "cat"));
        }
        // => Nothing takes GET /model. That path takes only POST.
        return new ModelAndView("redirect:/model");
    }

    @PostMapping("/forward")
    String forward(boolean good) {
        // => Nothing takes /modle.
        return good ? "forward:/model" : "forward:/modle";
    }

    @PostMapping("/view")
    RedirectView view(int way) {
        if (way == 0) {
            // => It leaves out the context path /clinic.
            return new RedirectView("/owners");
        }
        // => Nothing takes GET /owner.
        return way == 1 ? new RedirectView("/owners", true) : new RedirectView("/owner", true);
    }

    @PostMapping("/again")
    RedirectView again() {
        RedirectView view = new RedirectView("/model");
        view.setContextRelative(true);
        view.setStatusCode(HttpStatus.TEMPORARY_REDIRECT);
        return view;
    }

    @PostMapping("/sent")
    void sent(HttpServletRequest request, HttpServletResponse response, String next) throws IOException {
        response.sendRedirect(request.getContextPath() + "/owners");
        response.sendRedirect("https://example.com/" + next);
        // => Nothing takes GET /owner.
        response.sendRedirect(request.getContextPath() + "/owner");
    }

    @PostMapping("/twice")
    String twice(HttpServletRequest request) {
        // => It has the context path /clinic twice.
        return "redirect:" + request.getContextPath() + "/owners";
    }

    @PostMapping("/optional")
    String optional(Optional<Long> id) {
        // => Nothing takes GET /owner/*.
        Optional<String> found = id.map(known -> "redirect:/owner/" + known);
        // => Nothing takes GET /onwers.
        return found.orElse("redirect:/onwers");
    }

    @PostMapping("/helper")
    String helper(long id, String view) {
        if (view.startsWith("redirect:/elsewhere")) {
            return withId("redirect:/owners/", id);
        }
        // => Nothing takes GET /owner/.
        return withId("redirect:/owner/", id);
    }

    private static String withId(String start, long id) {
        return start + id;
    }

    @PostMapping("/body")
    @ResponseBody
    String body() {
        return "redirect:/for/a/script";
    }

    @ControllerAdvice
    static class Errors {
        @ExceptionHandler
        String failed(IllegalStateException failure) {
            // => Nothing takes GET /oops.
            return "redirect:/oops";
        }
    }
}
