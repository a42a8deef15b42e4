package org.coolflex.thermal.district;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.math.BigDecimal;
import java.util.List;
import org.coolflex.physics.district.Parameter;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Lists the model's parameters in the OpenAPI description of the upload, from the table that checks them. */
@Component
class ParameterDescriptions implements GlobalOperationCustomizer {
    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        if (List.of(handler.getMethod().getParameterTypes()).contains(DistrictQuery.class)) {
            for (Parameter parameter : Parameter.values()) {
                String unlessGiven =
                        Double.isNaN(parameter.defaultValue()) ? "" : "; " + parameter.defaultValue() + " unless given";
                operation.addParametersItem(new QueryParameter()
                        .name(parameter.apiName())
                        .description(parameter.description() + unlessGiven)
                        .schema(new NumberSchema()
                                .minimum(BigDecimal.valueOf(parameter.min()))
                                .maximum(BigDecimal.valueOf(parameter.max()))));
            }
        }
        return operation;
    }
}
