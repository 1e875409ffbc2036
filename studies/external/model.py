"""A model in another program: water heated in a tube with a hot wall. It reads one JSON line and answers with one."""
import json
import math
import sys

DENSITY, SPECIFIC_HEAT, VISCOSITY, CONDUCTIVITY = 988.0, 4180.0, 5.5e-4, 0.64  # water at 50 °C
FLOW, INLET_DIFFERENCE = 0.3, 40.0  # kg/s; K below the wall


def rate(diameter, length):
    velocity = FLOW / (DENSITY * math.pi / 4 * diameter**2)
    reynolds = DENSITY * velocity * diameter / VISCOSITY
    if reynolds < 1e4:
        raise ValueError("Re is below the range of Dittus and Boelter")
    film = 0.023 * reynolds**0.8 * (SPECIFIC_HEAT * VISCOSITY / CONDUCTIVITY) ** 0.4 * CONDUCTIVITY / diameter
    ntu = film * math.pi * diameter * length / (FLOW * SPECIFIC_HEAT)
    darcy_friction = 0.316 * reynolds**-0.25  # Blasius
    return {
        "duty": FLOW * SPECIFIC_HEAT * INLET_DIFFERENCE * (1 - math.exp(-ntu)),
        "pumping_power": FLOW * darcy_friction * length / diameter * velocity**2 / 2,
    }


for line in sys.stdin:
    request = json.loads(line)
    try:
        reply = {"id": request["id"], "outputs": rate(**request["inputs"])}
    except ValueError as error:
        reply = {"id": request["id"], "error": str(error)}
    print(json.dumps(reply), flush=True)
