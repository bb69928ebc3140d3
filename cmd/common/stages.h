/* The stages of the pipeline. Each returns the section that the document has, or else computes it, and what
 * it rests on, and adds them to the document. The large ones have files of their own, so that a tool links
 * only those that it runs. */
#ifndef STAGES_H
#define STAGES_H

#include "cmd/common/tool.h"
#include "lib/methods/methods.h"

#define METHOD_OPTION                                                                                        \
    {                                                                                                        \
        "method", "METHOD", "auto (the default), separator or general", NULL                                 \
    }

/* Refuses an unknown method before any input is read. */
void check_method(job *j);
pg_method given_method(const job *j);

/* Returns the method for a computation on that side, and warns of separators that it cannot use. */
pg_method method_on(job *j, const document *doc, side which);

/* Fails because --method separator was given for a graph that is not planar. */
_Noreturn void refuse_method(const job *j);

/* Says, once in a run, that the work which went into a section is being done again. */
void warn_of_section(job *j, const char *kind, side which, const char *reason);

/* Whether the graph is planar; if so, the document has an embedding afterwards. */
bool try_embedding(job *j, document *doc);

/* Comes before the library is asked for a result. That would embed a map as if its edges were straight. */
void embed_if_bent(job *j, document *doc);

/* Does what try_embedding does, for a caller that will print faces. It warns if the graph has coordinates
 * that do not draw the new embedding, since the faces are then not those that the user sees. */
bool try_faces(job *j, document *doc);

/* These fail with PG_NOT_PLANAR if the graph is not, and end the message with `advice`. */
const pg_plane *need_plane(job *j, document *doc, side which, const char *advice);
const pg_separators *need_separators(job *j, document *doc, side which, const char *advice);

#define LEAVE_STAGE_OUT "leave this stage out: pgmcb, pggomoryhu and pgcut take any graph"

/* These take any graph, by the job's --method; only the dual and the separator method need a planar one. */
const pg_basis *need_basis(job *j, document *doc, side which);
const pg_cut_tree *need_cut_tree(job *j, document *doc);

/* The same basis, but if `max_weight` is set it may lack the heavier cycles, so the document does not get it.
 */
const pg_basis *need_basis_up_to(job *j, document *doc, side which, const pg_weight *max_weight);

/* Returns the vertex of that side that a command line names, as it is or as a report spells it; or fails. */
pg_vertex vertex_named(const job *j, const document *doc, side which, const char *name);

/* For a tool that hands out faces: warns if the document's coordinates do not draw its embedding. */
void warn_of_crossings(const job *j, const document *doc);

#endif
