package dev.routematch.check;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Has Boot print the report in the place of a stack trace. */
final class BrokenLinksAnalyzer extends AbstractFailureAnalyzer<BrokenLinksException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, BrokenLinksException cause) {
        String action = "Fix these links. If something else serves one, such as a proxy, add its path to "
                + LinkCheck.IGNORE + ". To start anyway, set " + Mode.PROPERTY + "=warn.";
        return new FailureAnalysis(cause.getMessage(), action, cause);
    }
}
