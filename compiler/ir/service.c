#include "compiler/ir/service.h"

static const struct service services[CALL_COUNT] = {
#define SERVICE_ROW(name, routine, operands, result, flags)                                        \
    {#routine, PASS_##operands, PASS_##result, flags},
    SERVICES(SERVICE_ROW)
#undef SERVICE_ROW
};

const struct service *service_get(enum service_id id) {
    return &services[id];
}
