package org.coolflex.market.event.stage;

import org.coolflex.market.event.Event;
import org.coolflex.market.event.Stage;

/** What an event does in one stage. */
interface StageWork {
    Stage stage();

    /** Does what can be done now, and ends the stage if nothing is left. Any part of it may be repeated. */
    void work(Event event);
}
