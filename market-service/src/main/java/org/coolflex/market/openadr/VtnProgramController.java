package org.coolflex.market.openadr;

import org.coolflex.market.openadr.message.Program;
import org.coolflex.market.openadr.store.Audience;
import org.coolflex.market.openadr.store.Draft;
import org.coolflex.market.openadr.store.ObjectType;
import org.coolflex.market.openadr.store.VtnObject;
import org.coolflex.market.openadr.store.VtnObjects;
import org.coolflex.platform.openadr.OpenAdr;
import org.coolflex.platform.problem.Problems;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Programs, which operators write. */
@RestController
@RequestMapping(OpenAdr.ROOT + "/programs")
class VtnProgramController extends VtnController<Program> {
    VtnProgramController(VtnObjects objects, TransactionTemplate transaction) {
        super(ObjectType.PROGRAM, objects, transaction);
    }

    @Override
    Draft accept(String id, Program program, @Nullable VtnObject replaced, Audience audience) {
        return Draft.of(program);
    }

    @Override
    void release(VtnObject program, Audience audience) {
        if (!objects.children(program, 1).isEmpty()) {
            throw Problems.conflict("The program " + program.id() + " still has events; delete them first");
        }
    }
}
