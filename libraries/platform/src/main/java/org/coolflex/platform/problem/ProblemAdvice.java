package org.coolflex.platform.problem;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.platform.json.Expected;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Answers every exception that leaves a controller with a {@link Problem}. */
@RestControllerAdvice
class ProblemAdvice {
    @ExceptionHandler
    void answer(Exception failure, HttpServletRequest request, HttpServletResponse response) throws Exception {
        if (failure instanceof AsyncRequestNotUsableException) {
            return; // The client has gone.
        }
        if (response.isCommitted()) {
            throw failure; // Breaks the connection, so that half a download cannot pass for a whole one.
        }
        if (failure instanceof ErrorResponse error) {
            error.getHeaders().forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
        }
        describe(failure, request).send(response);
    }

    private static Problem describe(Exception failure, HttpServletRequest request) {
        if (failure instanceof NoResourceFoundException) {
            return Problem.of(404, "There is no route " + request.getRequestURI() + "; /swagger-ui.html lists them");
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Problem.of(400, "The request's body is missing or cut off; send a JSON object");
        }
        if (failure instanceof MultipartException && !(failure instanceof MaxUploadSizeExceededException)) {
            return Problem.of(
                    400, "The multipart body is malformed or cut off; send the file again as the part \"file\"");
        }
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return describe(mismatch);
        }
        if (failure instanceof BindException binding && binding.getFieldError() != null) {
            FieldError error = binding.getFieldError();
            String fault = error.isBindingFailure()
                    ? fault(
                            error.contains(TypeMismatchException.class)
                                    ? error.unwrap(TypeMismatchException.class)
                                    : null,
                            binding.getFieldType(error.getField()))
                    : error.getDefaultMessage();
            return badParameter(error.getField(), error.getRejectedValue(), fault);
        }
        if (failure instanceof HandlerMethodValidationException invalid) {
            var result = invalid.getParameterValidationResults().get(0);
            return badParameter(
                    result.getMethodParameter().getParameterName(),
                    result.getArgument(),
                    result.getResolvableErrors().get(0).getDefaultMessage());
        }
        return Problem.of(failure);
    }

    private static Problem describe(MethodArgumentTypeMismatchException mismatch) {
        return mismatch.getParameter().hasParameterAnnotation(PathVariable.class)
                ? Problem.of(Problems.notFound("The id", String.valueOf(mismatch.getValue())))
                : badParameter(mismatch.getName(), mismatch.getValue(), fault(mismatch, mismatch.getRequiredType()));
    }

    private static String fault(@Nullable TypeMismatchException mismatch, @Nullable Class<?> type) {
        return mismatch != null && mismatch.getRootCause() instanceof InvalidInputException known
                ? String.valueOf(known.getMessage())
                : "is not " + Expected.of(type);
    }

    private static Problem badParameter(@Nullable String name, @Nullable Object value, @Nullable String fault) {
        return Problem.of(400, name + ": \"" + value + "\" " + fault);
    }
}
