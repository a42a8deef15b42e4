package org.coolflex.market.coordination.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/**
 * The rounds so far, which is all that the next one needs. This is ADMM for the sharing problem (Boyd and others,
 * Distributed Optimization and Statistical Learning via ADMM, section 7.3): all aggregators get the same price, and
 * each one's target is its last answer plus an equal share of what the site still wants.
 */
public record Negotiation(
        double[] pricePerKwh,
        double penalty,
        List<Party> parties,
        List<Departure> departures,
        List<RoundResiduals> residuals,
        boolean converged) {

    /** The first round, whose price and targets are the site's response to no offers at all. */
    public static Negotiation open(SiteProblem site, List<String> names) {
        List<Party> parties =
                names.stream().map(name -> Party.joining(name, site.hours())).toList();
        var blank = new Negotiation(
                new double[site.hours()],
                PenaltyRule.first(site, names.size()),
                parties,
                List.of(),
                List.of(),
                parties.isEmpty());
        return parties.isEmpty() ? blank : blank.respond(site, parties);
    }

    /** The number of the round that is waiting for answers, from 1. */
    public int round() {
        return residuals.size() + 1;
    }

    public boolean isOver(int mostRounds) {
        return converged || residuals.size() >= mostRounds;
    }

    public Terms terms(Party party) {
        return new Terms(party.targetKw(), pricePerKwh, penalty);
    }

    /** Closes the round. The offers answer for their aggregators; any other without an answer is left out from now on. */
    public Negotiation next(SiteProblem site, Map<String, Offer> offers, Map<String, double[]> answersKw) {
        List<Party> staying = new ArrayList<>();
        List<Departure> gone = new ArrayList<>(departures);
        for (Party party : parties) {
            Terms terms = terms(party);
            Offer offer = offers.get(party.name());
            double[] answerKw = offer == null ? answersKw.get(party.name()) : offer.answerKw(terms);
            if (answerKw == null) {
                gone.add(Departure.of(party, round(), Standing.TIMED_OUT, "it did not answer in time"));
            } else {
                Party heard = party.answering(terms, answerKw);
                heard.fault(terms, site)
                        .ifPresentOrElse(
                                fault -> gone.add(Departure.of(party, round(), Standing.REJECTED, fault)),
                                () -> staying.add(heard));
            }
        }
        if (staying.isEmpty()) {
            return new Negotiation(pricePerKwh, penalty, staying, gone, residuals, true);
        }
        Negotiation next = respond(site, staying);
        var distance = Distance.between(site, staying, next);
        List<RoundResiduals> all = new ArrayList<>(residuals);
        all.add(new RoundResiduals(round(), distance.primalKw(), distance.dualPerKwh(), penalty));
        return new Negotiation(
                next.pricePerKwh, PenaltyRule.next(all, distance), next.parties, gone, all, distance.isAgreement());
    }

    /** Runs the remaining rounds, when the offers answer for all who are left. */
    public Negotiation conclude(SiteProblem site, Map<String, Offer> offers, int mostRounds, DoubleConsumer progress) {
        Negotiation now = this;
        while (!now.isOver(mostRounds)) {
            progress.accept(now.progress());
            now = now.next(site, offers, Map.of());
        }
        return now;
    }

    /** A guess at the share that is done, since nobody knows how many rounds it will take: half after twenty. */
    public double progress() {
        return residuals.size() / (residuals.size() + 20.0);
    }

    private Negotiation respond(SiteProblem site, List<Party> heard) {
        int hours = site.hours();
        double[] offeredKw =
                Hourly.total(hours, heard.stream().map(Party::answerKw).toList());
        double[] wantedKw = SiteResponse.wantedKw(site, offeredKw, pricePerKwh, penalty / heard.size());
        double[] shareKw = Hourly.of(hours, t -> (wantedKw[t] - offeredKw[t]) / heard.size());
        return new Negotiation(
                Hourly.of(hours, t -> pricePerKwh[t] + penalty * shareKw[t]),
                penalty,
                heard.stream()
                        .map(party -> party.aimingAt(Hourly.of(hours, t -> party.answerKw()[t] + shareKw[t])))
                        .toList(),
                departures,
                residuals,
                false);
    }
}
