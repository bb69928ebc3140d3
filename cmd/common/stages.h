/* The stages of the pipeline. Each need_ function returns a section of the document. If the document lacks
 * it, the function computes and adds it, with any sections that it depends on. The large stages have files of
 * their own, so that a tool links only those that it runs. */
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

/* Warns, once in a run, that a section of the input cannot be used, so that its work is wasted. */
void warn_of_section(job *j, const char *kind, side which, const char *reason);

/* Whether the graph is planar; if so, the document has an embedding afterwards. */
bool try_embedding(job *j, document *doc);

/* Embeds a map whose edges have bends. Call it before asking the library for a result, because the library
 * knows only the vertices' positions, and would embed the map as if its edges were straight. */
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

/* As need_basis, but if `max_weight` is set the basis may lack the heavier cycles. So it is not stored in the
 * document. */
const pg_basis *need_basis_up_to(job *j, document *doc, side which, const pg_weight *max_weight);

/* Returns the vertex that a word of the command line names, or fails. The word may be the name itself, or
 * have the escapes of a report. A vertex of the dual is named by its number. */
pg_vertex vertex_named(const job *j, const document *doc, side which, const char *name);

/* For a tool that hands out faces: warns if the document's coordinates do not draw its embedding. */
void warn_of_crossings(const job *j, const document *doc);

#endif
