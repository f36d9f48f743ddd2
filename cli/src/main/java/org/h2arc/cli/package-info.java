/**
 * The commands, which parse their arguments, call the other modules and print.
 *
 * <p>{@code Main} lists them. Each extends {@code Subcommand}, or {@code BuildingCommand} if it
 * adds versions to an archive; {@code LogCommand} is a short one to read first. {@code Errors}
 * prints every refusal.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.cli;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
