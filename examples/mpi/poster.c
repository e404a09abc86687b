/* Renders a poster of any height in bands, spread over MPI ranks, and writes it as a PPM file.
 *
 *     mpicc poster.c -o poster $(pkg-config --cflags --libs tilegl) -lm
 *     mpirun -n 4 ./poster poster.ppm 16384 65536
 *
 * A rank holds one band at a time. The bands are the same whoever draws them, and tilegl gives the same pixels on
 * every CPU, so the file depends on neither the number of ranks nor their machines. A CPU without FMA needs
 * TILEGL_EXACT=1 for that.
 */
#include <GL/osmesa.h>
#include <math.h>
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>

enum { BAND = 256, PETALS = 400 };

static void fail(const char *reason)
{
    fprintf(stderr, "poster: %s\n", reason);
    MPI_Abort(MPI_COMM_WORLD, 1);
}

/* Draws the rows from `top` down of a poster that spans -1 to 1 both ways. */
static void draw_band(int top, int height)
{
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-1, 1, 1 - 2.0 * (top + BAND) / height, 1 - 2.0 * top / height, -1, 1);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glMatrixMode(GL_MODELVIEW);
    for (int petal = PETALS; petal > 0; petal--) {
        float radius = sqrtf((float)petal / PETALS);
        glLoadIdentity();
        glRotatef(137.5f * petal, 0, 0, 1);
        glTranslatef(0.9f * radius, 0, 0);
        glColor3f(1, 0.5f + 0.5f * radius, 0);
        glRectf(-0.03f, -0.02f, 0.03f, 0.02f);
    }
    glFinish();
}

int main(int argc, char **argv)
{
    int rank, ranks;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    int width = argc == 4 ? atoi(argv[2]) : 0, height = argc == 4 ? atoi(argv[3]) : 0;
    if (width < 1 || height < 1)
        fail("usage: poster FILE WIDTH HEIGHT");

    GLubyte *band = malloc((size_t)width * BAND * 3);
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGB, 0, 0, 0, NULL);
    if (!OSMesaMakeCurrent(context, band, GL_UNSIGNED_BYTE, width, BAND))
        fail("no context of that width");
    OSMesaPixelStore(OSMESA_Y_UP, 0);

    MPI_File file;
    char header[64];
    int header_size = snprintf(header, sizeof header, "P6\n%d %d\n255\n", width, height);
    MPI_File_set_errhandler(MPI_FILE_NULL, MPI_ERRORS_ARE_FATAL);
    MPI_File_open(MPI_COMM_WORLD, argv[1], MPI_MODE_CREATE | MPI_MODE_WRONLY, MPI_INFO_NULL, &file);
    MPI_File_set_size(file, header_size + (MPI_Offset)width * height * 3);
    if (rank == 0) {
        printf("renderer: %s\n", (const char *)glGetString(GL_RENDERER));
        MPI_File_write_at(file, 0, header, header_size, MPI_CHAR, MPI_STATUS_IGNORE);
    }
    for (int top = rank * BAND; top < height; top += ranks * BAND) {
        int rows = height - top < BAND ? height - top : BAND;
        MPI_Offset offset = header_size + (MPI_Offset)width * top * 3;
        draw_band(top, height);
        MPI_File_write_at(file, offset, band, width * rows * 3, MPI_BYTE, MPI_STATUS_IGNORE);
    }
    MPI_File_close(&file);
    OSMesaDestroyContext(context);
    free(band);
    MPI_Finalize();
    return 0;
}
