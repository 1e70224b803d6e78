package dev.routematch.thymeleaf.shop;

import dev.routematch.spring.RouteMapping;
import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.beans.propertyeditors.CustomDateEditor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;

/** Methods whose arguments and conditions refuse some links. */
@Controller
@ResponseBody
class VisitController {
    enum Kind {
        CHECK_UP,
        SURGERY
    }

    /** Stands for an entity, which only a query could find. */
    record Vet(String name) {
        @SuppressWarnings("DoNotCallSuggester") // Only a converter could call it.
        public static Vet valueOf(String name) {
            throw new AssertionError("The check has loaded " + name);
        }
    }

    @InitBinder("since")
    void germanDates(WebDataBinder binder) {
        binder.registerCustomEditor(
                Date.class, new CustomDateEditor(new SimpleDateFormat("dd.MM.yyyy", Locale.ROOT), false));
    }

    @ModelAttribute
    void room(@PathVariable(required = false) Integer room) {}

    @GetMapping("/visits/{id}")
    String show(@PathVariable long id, @RequestParam(defaultValue = "1") int page) {
        return "visit";
    }

    @GetMapping("/visits/{id}/report")
    String report(@PathVariable long id, @RequestParam Kind kind, @RequestParam Optional<List<Integer>> years) {
        return "report";
    }

    @GetMapping("/visits")
    String list(@RequestParam(required = false) Date since, @RequestParam(required = false) Vet vet) {
        return "visits";
    }

    @GetMapping("/rooms/{room}")
    String rooms() {
        return "room";
    }

    @PostMapping(path = "/visits", params = "save")
    String save(@RequestParam String note) {
        return "saved";
    }

    @PostMapping(path = "/visits", params = "cancel")
    String cancel() {
        return "cancelled";
    }

    @PostMapping(path = "/scans", consumes = "multipart/form-data")
    String upload(@RequestParam MultipartFile scan, @RequestParam long visit) {
        return "uploaded";
    }

    @GetMapping(path = "/calendar", params = "view=month")
    String month() {
        return "month";
    }

    @GetMapping(path = "/calendar/rows", headers = "HX-Request")
    String rows() {
        return "rows";
    }

    @GetMapping("/codes/{code:[A-Z]{2}-\\d{3}}/{state:open|closed}")
    String code() {
        return "code";
    }

    @Controller
    @ConditionalOnProperty("shop.reports")
    static class Reports {
        @GetMapping("/sales/{year}")
        String sales() {
            return "sales";
        }

        @RouteMapping
        String basket(Shop.Basket route) {
            return "basket";
        }
    }

    @Controller
    @Profile("dev")
    static class Tools {
        @PostMapping("/tools/reset")
        String reset() {
            return "reset";
        }
    }
}
