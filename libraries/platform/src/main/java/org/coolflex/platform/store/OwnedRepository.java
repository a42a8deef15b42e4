package org.coolflex.platform.store;

import java.util.List;
import java.util.UUID;
import org.coolflex.platform.problem.Problems;
import org.coolflex.platform.security.Caller;
import org.coolflex.platform.security.Role;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.repository.NoRepositoryBean;

/** A repository whose reads show a caller only what it may see. */
@NoRepositoryBean
public interface OwnedRepository<E extends Owned> extends JpaRepository<E, UUID>, JpaSpecificationExecutor<E> {
    /** The resource, or a 404 that calls it {@code what}: a noun, or the request's field. */
    default E require(UUID id, Caller caller, String what) {
        return findById(id)
                .filter(found -> caller.maySee(found.organisation()))
                .orElseThrow(() -> Problems.notFound(what, id));
    }

    /** The resources that the caller may see, newest first. */
    default Page<E> page(Caller caller, PageQuery query) {
        return page(visibleTo(caller), query);
    }

    /** The resources that pass the filter, whoever owns them, newest first. */
    default Page<E> page(Specification<E> filter, PageQuery query) {
        UUID after = query.after();
        Specification<E> remaining =
                after == null ? filter : filter.and((row, select, is) -> is.lessThan(row.get("id"), after));
        List<E> found = findBy(
                remaining,
                rows -> rows.sortBy(Sort.by("id").descending())
                        .limit(query.size() + 1)
                        .all());
        return Page.of(found, query.size(), Owned::getId);
    }

    default Specification<E> visibleTo(Caller caller) {
        return (row, select, is) -> caller.role() == Role.OPERATOR
                ? is.conjunction()
                : is.equal(row.get("organisation"), caller.organisation());
    }
}
