package dev.routematch.spring.twin;

import java.util.Locale;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;

/** Two users, who log in by a header. */
@Configuration(proxyBeanMethods = false)
class Users {
    static final String ADMIN = header("admin");
    static final String READER = header("reader");
    static final String NOBODY = "User: none";

    private static String header(String user) {
        return "Authorization: Basic " + HttpHeaders.encodeBasicAuth(user, "x", null);
    }

    /** It cannot change a password, so Spring Security does not rehash one and slow every request. */
    @Bean
    UserDetailsService userDetails() {
        return name -> User.withUsername(name)
                .password("{noop}x")
                .roles(name.toUpperCase(Locale.ROOT))
                .build();
    }

    /** Logs in by that header, and answers 401 to anybody else. */
    static HttpSecurity basic(HttpSecurity http) throws Exception {
        return http.httpBasic(Customizer.withDefaults()).csrf(csrf -> csrf.disable());
    }

    static SecurityFilterChain open(HttpSecurity http) throws Exception {
        return http.authorizeHttpRequests(rules -> rules.anyRequest().permitAll())
                .csrf(csrf -> csrf.disable())
                .build();
    }
}
